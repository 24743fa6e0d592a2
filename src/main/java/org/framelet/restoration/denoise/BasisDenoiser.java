package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;

/** Denoises several channels as the mixtures in which their noise is described. */
final class BasisDenoiser implements Denoiser {
    private final Denoiser inner;
    private final Plane[] mixtures;

    BasisDenoiser(Denoiser inner, int channels, int height, int width) {
        this.inner = inner;
        this.mixtures = Plane.stack(channels, height, width);
    }

    @Override
    public void restart() {
        inner.restart();
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        noise.basis().mix(noisy, mixtures, execution);
        inner.denoise(mixtures, noise, result, execution);
        noise.basis().unmix(result, result, execution);
    }
}
