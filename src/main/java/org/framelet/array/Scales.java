package org.framelet.array;

import java.util.Arrays;

/** Passes between a plane and one of half its size. Beyond its edges a plane repeats its last samples. */
public final class Scales {
    private Scales() {}

    /** The means of 2 by 2 samples. */
    public static Plane halve(Plane plane, Execution execution) {
        Plane half = new Plane((plane.height() + 1) / 2, (plane.width() + 1) / 2);
        int last = plane.width() - 1;
        half.forEachRow(execution, y -> {
            float[] upper = plane.row(2 * y);
            float[] lower = plane.row(Math.min(2 * y + 1, plane.height() - 1));
            float[] out = half.row(y);
            for (int x = 0; x < half.width(); x++) {
                int right = Math.min(2 * x + 1, last);
                out[x] = (upper[2 * x] + upper[right] + lower[2 * x] + lower[right]) / 4;
            }
        });
        return half;
    }

    public static Plane[] halve(Plane[] planes, Execution execution) {
        return Arrays.stream(planes).map(plane -> halve(plane, execution)).toArray(Plane[]::new);
    }

    /** The plane under the filter (1, 2, 1) / 4 along both axes. */
    public static Plane smooth(Plane plane, Execution execution) {
        Plane smooth = plane.blank();
        int n = plane.width();
        smooth.forEachRow(execution, y -> {
            float[] out = smooth.row(y);
            Vectors.add(out, plane.row(Math.max(0, y - 1)), plane.row(Math.min(plane.height() - 1, y + 1)), n);
            Vectors.combine(out, 1 / 16f, out, 1 / 8f, plane.row(y), n);
            float left = out[0];
            for (int x = 0; x < n; x++) {
                float here = out[x];
                out[x] = left + 2 * here + out[Math.min(x + 1, n - 1)];
                left = here;
            }
        });
        return smooth;
    }

    /** Adds to {@code plane} the linear enlargement of one of half its size. */
    public static void addDoubled(Plane half, Plane plane, Execution execution) {
        plane.forEachRow(execution, y -> {
            float[] near = half.row(y / 2);
            float[] far = half.row(neighbour(y, half.height()));
            float[] out = plane.row(y);
            for (int x = 0; x < plane.width(); x++) {
                int other = neighbour(x, half.width());
                out[x] += (9 * near[x / 2] + 3 * (near[other] + far[x / 2]) + far[other]) / 16;
            }
        });
    }

    private static int neighbour(int fine, int length) {
        return Math.max(0, Math.min(length - 1, fine / 2 + fine % 2 * 2 - 1));
    }
}
