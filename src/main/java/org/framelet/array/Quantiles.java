package org.framelet.array;

import java.util.Arrays;

/** Order statistics of measurements. */
public final class Quantiles {
    /** A quantile of more values than this is taken from an even sample of them. */
    private static final int MOST_SORTED = 4096;

    private Quantiles() {}

    /** The value that {@code share} of the first {@code count} lie at or below. */
    public static float of(float[] values, int count, double share) {
        float[] sample = sample(values, count);
        return select(sample, sample.length, (int) Math.min(sample.length - 1, share * sample.length));
    }

    /** The median of the first {@code count} values, which it reorders. */
    public static float median(float[] values, int count) {
        return select(values, count, count / 2);
    }

    /** The value of a rank, from 0, among the first {@code count}, which it reorders (Hoare's selection). */
    public static float select(float[] values, int count, int rank) {
        int from = 0;
        int to = count - 1;
        while (from < to) {
            float pivot = values[rank];
            int i = from;
            int j = to;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (values[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    float swapped = values[i];
                    values[i++] = values[j];
                    values[j--] = swapped;
                }
            }
            from = j < rank ? i : from;
            to = rank < i ? j : to;
        }
        return values[rank];
    }

    /** The ends of {@code bins} intervals that hold equally many of the first {@code count} values. */
    public static float[] edges(float[] values, int count, int bins) {
        float[] sorted = sample(values, count);
        Arrays.sort(sorted);
        float[] edges = new float[bins + 1];
        for (int i = 0; i <= bins; i++) {
            edges[i] = sorted[i * (sorted.length - 1) / bins];
        }
        return edges;
    }

    private static float[] sample(float[] values, int count) {
        float[] sample = new float[Math.min(count, MOST_SORTED)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = values[(int) ((long) i * count / sample.length)];
        }
        return sample;
    }

    /** The share of {@code count} blocks to take as flat: {@code least}, or more until there are {@code wanted}. */
    public static double flatShare(int count, double least, int wanted) {
        return Math.min(0.7, Math.max(least, (double) wanted / count));
    }
}
