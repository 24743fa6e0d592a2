/** PNG files. */
@NullMarked
package org.framelet.codec.png;

import org.jspecify.annotations.NullMarked;
