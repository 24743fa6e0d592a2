package org.framelet.restoration.noise;

import java.util.Arrays;

/** Order statistics of measurements. */
final class Quantiles {
    /** A quantile of more values than this is taken from an even sample of them. */
    private static final int MOST_SORTED = 4096;

    private Quantiles() {}

    /** The value that {@code share} of the first {@code count} lie at or below. */
    static float of(float[] values, int count, double share) {
        float[] sorted = sorted(values, count);
        return sorted[(int) Math.min(sorted.length - 1, share * sorted.length)];
    }

    /** The ends of {@code bins} intervals that hold equally many of the first {@code count} values. */
    static float[] edges(float[] values, int count, int bins) {
        float[] sorted = sorted(values, count);
        float[] edges = new float[bins + 1];
        for (int i = 0; i <= bins; i++) {
            edges[i] = sorted[i * (sorted.length - 1) / bins];
        }
        return edges;
    }

    private static float[] sorted(float[] values, int count) {
        float[] sorted = new float[Math.min(count, MOST_SORTED)];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = values[(int) ((long) i * count / sorted.length)];
        }
        Arrays.sort(sorted);
        return sorted;
    }

    /** The share of {@code count} blocks to take as flat: {@code least}, or more until there are {@code wanted}. */
    static double flatShare(int count, double least, int wanted) {
        return Math.min(0.7, Math.max(least, (double) wanted / count));
    }
}
