/** Discrete Fourier transforms. */
@NullMarked
package org.framelet.fft;

import org.jspecify.annotations.NullMarked;
