package org.framelet.restoration.solve;

import java.util.Collections;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Quantiles;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.noise.Range;

/**
 * What is known of a blurred channel's extremes, in working units; infinite where nothing is.
 *
 * @param floor nothing in the scene is darker
 * @param ceiling at which the sensor saturated, so that a sample there says only that the light was at least this
 */
public record Bounds(float floor, float ceiling) {
    private static final Bounds NONE = new Bounds(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);

    /** Noise does not reach further than this many deviations below the sky. */
    private static final double NOISE_REACH = 5.5;

    private static final int LEAST_PILE = 4;
    private static final int SAMPLED = 4096;

    public static List<Bounds> none(int channels) {
        return Collections.nCopies(channels, NONE);
    }

    /** Of plane {@code k} of a workpiece, whose noise has this level. */
    public static Bounds of(Plane plane, Workpiece workpiece, int k, double sigma) {
        Range range = Range.of(plane);
        double top = Math.rint((range.most() - workpiece.zero(k)) * workpiece.unit());
        boolean full = workpiece.quantum() > 0 && top >= 255 && Long.bitCount((long) top + 1) == 1;
        // Noise would have spread the samples of a highlight that was not cut off.
        boolean piled = range.atMost() >= LEAST_PILE && (full || sigma > 4 * workpiece.quantum());
        return new Bounds(sky(plane, range), piled && sigma > 0 ? range.most() : NONE.ceiling);
    }

    /** Where only noise lies below the median, as around stars and beads, that is the darkest that the scene gets. */
    private static float sky(Plane plane, Range range) {
        float[] values = new float[SAMPLED];
        float[] steps = new float[SAMPLED];
        int count = 0;
        for (int i = 0; i < SAMPLED; i++) {
            int at = (int) ((i * 0.6180339887 % 1) * (range.size() - 1));
            values[count] = plane.get(at);
            steps[count] = Math.abs(plane.get(at + 1) - plane.get(at));
            count += Float.isNaN(steps[count]) ? 0 : 1;
        }
        if (count == 0) {
            return NONE.floor;
        }
        float median = Quantiles.median(values, count);
        // The median step between two noisy samples is about their deviation.
        float sigma = Quantiles.median(steps, count);
        boolean lights = range.most() - median > 4 * NOISE_REACH * sigma;
        return lights && sigma > 0 && median - range.least() <= NOISE_REACH * sigma ? median - sigma : NONE.floor;
    }

    boolean saturates() {
        return Float.isFinite(ceiling);
    }

    /** Lifts what lies below the floor. */
    void raise(Plane plane, Execution execution) {
        if (Float.isFinite(floor)) {
            plane.map(execution, value -> Math.max(floor, value));
        }
    }
}
