/** Frames and wavelet packets: their specifications, filters and transforms. */
@NullMarked
package org.framelet.frames;

import org.jspecify.annotations.NullMarked;
