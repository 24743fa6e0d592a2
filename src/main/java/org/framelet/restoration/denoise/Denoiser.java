package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;

/**
 * Removes additive Gaussian noise from planes of one fixed size. An instance owns its working memory, so it can be
 * called again and again as a prior, but by one caller at a time.
 */
public interface Denoiser {
    /**
     * Sets {@code result}, which must not be {@code noisy}.
     *
     * @param noisy one plane per channel, of which the first shows the structure best; left unchanged
     */
    void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution);

    /** Marks the start of an unrelated run of calls, for a denoiser that varies from call to call. */
    default void restart() {}
}
