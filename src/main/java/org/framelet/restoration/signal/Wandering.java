package org.framelet.restoration.signal;

import java.util.function.Function;
import org.framelet.array.Execution;
import org.jspecify.annotations.Nullable;

/**
 * A model of a measurement in continuous time, for samples that are unevenly spaced: a level and a slope that each walk at
 * random, seen through white noise. Its best estimate lies between straight lines and the cubic smoothing spline, and
 * samples that are far apart in time tell little of each other.
 *
 * @param noise with {@code levelWalk} and {@code slopeWalk}, variances; those of the walks are per typical step
 */
public record Wandering(double noise, double levelWalk, double slopeWalk) {
    private static final int MOST_FITTED = 4000;
    private static final double VAGUE = 1e6;

    /** The likeliest model, by a pattern search over the logarithms of the variances. Times are in typical steps. */
    public static Wandering fit(float[] line, double[] times, @Nullable Double knownNoise, Execution execution) {
        int length = Math.min(times.length, MOST_FITTED);
        Function<double[], Wandering> model = logs -> new Wandering(
                knownNoise == null ? Math.exp(logs[0]) : knownNoise, Math.exp(logs[1]), Math.exp(logs[2]));
        double[] best = {0, 0, -4};
        double least = model.apply(best).filter(line, times, length, null);
        for (double step = 4; step > 0.1; ) {
            execution.checkCancelled();
            double before = least;
            for (int move = 0; move < 6; move++) {
                double[] tried = best.clone();
                tried[move / 2] = Math.max(-24, tried[move / 2] + (move % 2 == 0 ? step : -step));
                double surprise = model.apply(tried).filter(line, times, length, null);
                if (surprise < least - 1e-3) {
                    least = surprise;
                    best = tried;
                }
            }
            step = least < before ? step : step / 2;
        }
        return model.apply(best);
    }

    /**
     * Kalman's filter, which returns twice the negative log likelihood.
     *
     * @param record if given, receives for each sample the predicted level and slope and their three covariances
     */
    private double filter(float[] line, double[] times, int length, double @Nullable [][] record) {
        double level = 0;
        double slope = 0;
        double p = VAGUE;
        double c = 0;
        double q = VAGUE / 100;
        double surprise = 0;
        for (int i = 0; i < length; i++) {
            double dt = i == 0 ? 0 : times[i] - times[i - 1];
            level += dt * slope;
            p += dt * (2 * c + dt * q + levelWalk + slopeWalk * dt * dt / 3);
            c += dt * (q + slopeWalk * dt / 2);
            q += dt * slopeWalk;
            if (record != null) {
                double[] state = {level, slope, p, c, q};
                for (int k = 0; k < state.length; k++) {
                    record[k][i] = state[k];
                }
            }
            if (!Float.isNaN(line[i])) {
                double variance = p + noise + 1e-9;
                double error = line[i] - level;
                surprise += Math.log(variance) + error * error / variance;
                level += p / variance * error;
                slope += c / variance * error;
                q = Math.max(0, q - c * c / variance);
                c *= (noise + 1e-9) / variance;
                p *= (noise + 1e-9) / variance;
            }
        }
        return surprise;
    }

    /** Replaces a line by its best estimate, which fills its gaps, by the backward pass of de Jong (1989). */
    public void smooth(float[] line, double[] times) {
        double[][] record = new double[5][times.length];
        filter(line, times, times.length, record);
        double onLevel = 0;
        double onSlope = 0;
        for (int i = times.length - 1; i >= 0; i--) {
            onSlope += (i + 1 < times.length ? times[i + 1] - times[i] : 0) * onLevel;
            if (!Float.isNaN(line[i])) {
                onLevel += (line[i] - record[0][i] - record[2][i] * onLevel - record[3][i] * onSlope)
                        / (record[2][i] + noise + 1e-9);
            }
            line[i] = (float) (record[0][i] + record[2][i] * onLevel + record[3][i] * onSlope);
        }
    }

    public Wandering withNoise(double variance) {
        return new Wandering(variance, levelWalk, slopeWalk);
    }
}
