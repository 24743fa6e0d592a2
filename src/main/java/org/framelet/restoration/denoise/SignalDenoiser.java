package org.framelet.restoration.denoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.noise.NoiseSpectrum;
import org.framelet.restoration.noise.Outliers;
import org.jspecify.annotations.Nullable;

/**
 * qWPdn for a signal, which is one plane of one row: shrinkage averaged over a few consecutive levels, and optionally a
 * Wiener pass with that average as its pilot. The result may be mixed with those of undecimated wavelets.
 */
public final class SignalDenoiser implements Denoiser {
    private final LineShrinker[] shrinkers;
    private final SignalChoice choice;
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
    public SignalDenoiser(SignalChoice choice, int overlap, boolean wiener, int length) {
        Levels levels = choice.levels();
        this.choice = choice;
        this.shrinkers = IntStream.rangeClosed(levels.shallowest, levels.deepest)
                .filter(level -> choice.packets() > 0)
                .mapToObj(level -> new LineShrinker(level, overlap, length))
                .toArray(LineShrinker[]::new);
        this.removed = new float[length];
        this.wiener = wiener;
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        float[] line = noisy[0].row(0);
        Arrays.fill(removed, 0);
        addNoise(line, noise.spectrum(0), removed, execution);
        double sigma = noise.sigma();
        for (int i = 0; i < removed.length; i++) {
            result[0].row(0)[i] = line[i] - Outliers.noiseIn(removed[i], sigma);
        }
    }

    /** Adds the estimate of the noise to {@code sum}, which must be zeros. */
    void addNoise(float[] noisy, NoiseSpectrum noise, float[] sum, Execution execution) {
        pass(noisy, null, noise, sum, execution);
        if (wiener && shrinkers.length > 0) {
            float[] pilot = new float[sum.length];
            Vectors.combine(pilot, 1, noisy, -1, sum, sum.length);
            Arrays.fill(sum, 0);
            pass(noisy, pilot, noise.times(0.9), sum, execution);
        }
        Vectors.scale(sum, choice.packets(), sum, sum.length);
        choice.wavelets()
                .forEach((frame, weight) ->
                        InvariantShrinker.addNoise(frame, noisy, noise.sigma(), weight, sum, execution));
    }

    private void pass(float[] noisy, float @Nullable [] pilot, NoiseSpectrum noise, float[] sum, Execution execution) {
        for (LineShrinker shrinker : shrinkers) {
            shrinker.addNoise(noisy, pilot, noise, 1f / shrinkers.length, sum, execution);
        }
    }
}
