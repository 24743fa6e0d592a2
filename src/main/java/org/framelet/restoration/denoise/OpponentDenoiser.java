package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.NoiseSpectrum;
import org.framelet.restoration.noise.OpponentColour;

/** Denoises red, green and blue as luminance and two colour differences, which is where their noise is described. */
final class OpponentDenoiser implements Denoiser {
    private final Denoiser inner;
    private final Plane[] opponent;

    OpponentDenoiser(Denoiser inner, int height, int width) {
        this.inner = inner;
        this.opponent = Plane.stack(OpponentColour.CHANNELS, height, width);
    }

    @Override
    public void restart() {
        inner.restart();
    }

    @Override
    public void denoise(Plane[] noisy, NoiseSpectrum[] noise, Plane[] result, Execution execution) {
        for (int channel = 0; channel < opponent.length; channel++) {
            opponent[channel].set(noisy[channel]);
        }
        opponent[0].forEachRow(
                execution,
                row -> OpponentColour.fromRgb(
                        opponent[0].row(row), opponent[1].row(row), opponent[2].row(row), opponent[0].width()));
        inner.denoise(opponent, noise, result, execution);
        result[0].forEachRow(
                execution,
                row -> OpponentColour.toRgb(
                        result[0].row(row), result[1].row(row), result[2].row(row), result[0].width()));
    }
}
