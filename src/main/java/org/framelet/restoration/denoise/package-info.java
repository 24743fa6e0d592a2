/** Denoisers: wavelet packet shrinkage, BM3D and their hybrid. */
@NullMarked
package org.framelet.restoration.denoise;

import org.jspecify.annotations.NullMarked;
