package org.framelet.restoration.signal;

import org.framelet.array.Plane;
import org.framelet.array.Vectors;

/** Moving means, whose windows are cut short at the ends. */
public final class Means {
    private Means() {}

    /** Sets {@code out}, which must not be {@code x}, to the means of the values within {@code reach}. */
    public static void along(float[] x, int n, int reach, float[] out) {
        double sum = 0;
        for (int i = 0; i < Math.min(reach, n); i++) {
            sum += x[i];
        }
        double whole = 1.0 / (2 * reach + 1);
        for (int i = 0; i < n; i++) {
            sum += (i + reach < n ? x[i + reach] : 0.0) - (i > reach ? x[i - reach - 1] : 0.0);
            boolean inside = i >= reach && i + reach < n;
            out[i] = (float) (inside ? sum * whole : sum / (Math.min(n - 1, i + reach) - Math.max(0, i - reach) + 1));
        }
    }

    /** Sets a row to the mean of the rows within {@code reach} of one. */
    public static void ofRows(Plane plane, int row, int reach, float[] out) {
        int first = Math.max(0, row - reach);
        int last = Math.min(plane.height() - 1, row + reach);
        System.arraycopy(plane.row(first), 0, out, 0, plane.width());
        for (int other = first + 1; other <= last; other++) {
            Vectors.add(out, out, plane.row(other), plane.width());
        }
        Vectors.scale(out, 1f / (last - first + 1), out, plane.width());
    }
}
