package org.framelet.restoration.denoise;

import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;

/** Runs a periodic denoiser on planes of any size, by mirroring them out to the size that it needs. */
final class MirroredDenoiser implements Denoiser {
    private final Denoiser periodic;
    private final Plane[] extended;
    private final Plane[] cleaned;

    MirroredDenoiser(Denoiser periodic, int channels, int extendedHeight, int extendedWidth) {
        this.periodic = periodic;
        this.extended = Plane.stack(channels, extendedHeight, extendedWidth);
        this.cleaned = Plane.stackLike(extended);
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        int width = noisy[0].width();
        int top = (extended[0].height() - noisy[0].height()) / 2;
        int left = (extended[0].width() - width) / 2;
        for (int channel = 0; channel < noisy.length; channel++) {
            Plane source = noisy[channel];
            Plane target = extended[channel];
            target.forEachRow(execution, row -> {
                float[] from = source.row(Boundary.SYMMETRIC.source(row - top, source.height()));
                Boundary.SYMMETRIC.extend(from, width, target.row(row), 0, left, target.width());
            });
        }
        periodic.denoise(extended, noise, cleaned, execution);
        for (int channel = 0; channel < noisy.length; channel++) {
            for (int row = 0; row < result[channel].height(); row++) {
                System.arraycopy(cleaned[channel].row(top + row), left, result[channel].row(row), 0, width);
            }
        }
    }
}
