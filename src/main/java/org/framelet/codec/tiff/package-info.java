/** TIFF files. */
@NullMarked
package org.framelet.codec.tiff;

import org.jspecify.annotations.NullMarked;
