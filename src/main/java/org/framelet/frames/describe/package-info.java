/** Measures a frame: its taps, responses, waveforms, moments and bounds. */
@NullMarked
package org.framelet.frames.describe;

import org.jspecify.annotations.NullMarked;
