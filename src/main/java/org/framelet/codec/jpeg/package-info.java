/** JPEG, as files and as the strips and tiles of TIFF. References are to ITU-T T.81. */
@NullMarked
package org.framelet.codec.jpeg;

import org.jspecify.annotations.NullMarked;
