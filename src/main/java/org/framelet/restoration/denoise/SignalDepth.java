package org.framelet.restoration.denoise;

import java.util.Random;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.denoise.SignalDenoiser.Levels;
import org.framelet.restoration.noise.NoiseSpectrum;

/**
 * Chooses the levels that suit a signal, by Stein's unbiased estimate of each choice's error, with the divergence
 * measured by one random probe (Ramani, Blu and Unser, 2008).
 */
public final class SignalDepth {
    /** Bands of 23 Hz at 48 kHz. */
    private static final int DEEPEST = 10;

    private static final int AVERAGED = 3;
    private static final int EXCERPT = 1 << 16;
    private static final int PIECES = 8;
    private static final double PROBE = 0.1;

    private SignalDepth() {}

    /**
     * The three consecutive levels whose average has the least estimated error.
     *
     * @param sigma the level of the noise in the signal
     * @param working the level at which the denoiser will mostly work; noise is added if that is higher
     */
    public static Levels choose(Plane signal, double sigma, double working, Execution execution) {
        int length = Math.min(signal.width(), EXCERPT);
        int deepest = Math.max(1, Math.min(DEEPEST, 28 - Integer.numberOfLeadingZeros(length)));
        double level = Math.max(sigma, working);
        Random random = new Random(0);
        float[] noisy = new float[length];
        float[] probe = new float[length];
        float[] probed = new float[length];
        for (int i = 0; i < length; i++) {
            long skipped = (long) (signal.width() - length) * (i / (EXCERPT / PIECES)) / (PIECES - 1);
            noisy[i] = signal.row(0)[i + (int) skipped]
                    + (float) (Math.sqrt(level * level - sigma * sigma) * random.nextGaussian());
            probe[i] = (float) (random.nextBoolean() ? PROBE * level : -PROBE * level);
            probed[i] = noisy[i] + probe[i];
        }
        float[][] removed = new float[deepest + 1][length];
        double[] divergence = new double[deepest + 1];
        execution.forEach(deepest, task -> {
            int depth = deepest - task;
            LineShrinker shrinker = new LineShrinker(depth, length < EXCERPT / PIECES ? 8 : 2, length);
            float[] other = new float[length];
            shrinker.addNoise(noisy, null, NoiseSpectrum.white(level), 1, removed[depth], execution);
            shrinker.addNoise(probed, null, NoiseSpectrum.white(level), 1, other, execution);
            for (int i = 0; i < length; i++) {
                divergence[depth] += (other[i] - removed[depth][i]) * probe[i] / (PROBE * PROBE);
            }
        });
        Levels best = new Levels(1, Math.min(AVERAGED, deepest));
        for (int depth = AVERAGED + 1; depth <= deepest; depth++) {
            Levels candidate = new Levels(depth - AVERAGED + 1, depth);
            if (risk(candidate, removed, divergence) < risk(best, removed, divergence)) {
                best = candidate;
            }
        }
        return best;
    }

    /** Up to a constant, the squared error of subtracting r is |r|^2 - 2 sigma^2 div r. */
    private static double risk(Levels levels, float[][] removed, double[] divergence) {
        double risk = 0;
        for (int i = 0; i < removed[0].length; i++) {
            double sum = 0;
            for (int depth = levels.shallowest(); depth <= levels.deepest(); depth++) {
                sum += removed[depth][i] / AVERAGED;
            }
            risk += sum * sum;
        }
        for (int depth = levels.shallowest(); depth <= levels.deepest(); depth++) {
            risk -= 2 * divergence[depth] / AVERAGED;
        }
        return risk;
    }
}
