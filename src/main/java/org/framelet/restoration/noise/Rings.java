package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.framelet.restoration.patches.PatchTransform;

/** The coefficients of an 8 by 8 DCT, grouped by their distance from zero frequency. Ring 0 is the mean, and 6 the finest. */
final class Rings {
    static final int COUNT = 7;

    private static final double[] EDGES = {0.5, 1.5, 2.5, 3.7, 5.2, 7, 11};
    private static final int[] RING = IntStream.range(0, PatchTransform.PIXELS)
            .map(k -> (int) Arrays.stream(EDGES)
                    .filter(edge -> edge < Math.hypot(Math.floorDiv(k, PatchTransform.SIDE), k % PatchTransform.SIDE))
                    .count())
            .toArray();

    private Rings() {}

    static int of(int coefficient) {
        return RING[coefficient];
    }

    /** The coefficients of the rings from {@code first} to {@code last}. */
    static int[] members(int first, int last) {
        return IntStream.range(0, RING.length)
                .filter(k -> RING[k] >= first && RING[k] <= last)
                .toArray();
    }

    static double mean(double[] values, int first, int last) {
        return Arrays.stream(members(first, last))
                .mapToDouble(k -> values[k])
                .average()
                .orElseThrow();
    }
}
