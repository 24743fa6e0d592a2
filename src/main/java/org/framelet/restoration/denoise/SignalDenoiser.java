package org.framelet.restoration.denoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.noise.NoiseSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * qWPdn for a signal, which is one plane of one row: shrinkage averaged over a few consecutive levels, and optionally a
 * Wiener pass with that average as its pilot.
 */
public final class SignalDenoiser implements Denoiser {
    private final LineShrinker[] shrinkers;
    private final float[] removed;
    private final boolean wiener;

    /** Consecutive levels of packets. */
    public record Levels(int shallowest, int deepest) {
        /** The spline order at the deepest level. */
        public int order() {
            return LineShrinker.order(deepest);
        }
    }

    /** Averages over {@code overlap} shifts: 2, 4, 8 or 16. */
    public SignalDenoiser(Levels levels, int overlap, boolean wiener, int length) {
        this.shrinkers = IntStream.rangeClosed(levels.shallowest, levels.deepest)
                .mapToObj(level -> new LineShrinker(level, overlap, length))
                .toArray(LineShrinker[]::new);
        this.removed = new float[length];
        this.wiener = wiener;
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        pass(noisy[0].row(0), null, noise.spectrum(0), result[0].row(0), execution);
        if (wiener) {
            pass(noisy[0].row(0), result[0].row(0), noise.spectrum(0).times(0.9), result[0].row(0), execution);
        }
    }

    private void pass(
            float[] noisy, float @Nullable [] pilot, NoiseSpectrum noise, float[] result, Execution execution) {
        Arrays.fill(removed, 0);
        for (LineShrinker shrinker : shrinkers) {
            shrinker.addNoise(noisy, pilot, noise, 1f / shrinkers.length, removed, execution);
        }
        Vectors.combine(result, 1, noisy, -1, removed, removed.length);
    }
}
