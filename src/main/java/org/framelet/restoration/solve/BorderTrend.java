package org.framelet.restoration.solve;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * A hole at the border has known samples on one side only, and a smooth fill would level off in it. This gives the
 * picture's outermost samples the value of a plane that is fitted to the nearest known ones, as far as it explains them.
 */
final class BorderTrend {
    /** Nearer than this to a known sample, there is no room for a slope to matter. */
    private static final int LEAST_DEPTH = 4;

    /** The most samples along each side of a fit's window. */
    private static final int POINTS = 24;

    private static final double SURE = 0.9;

    private BorderTrend() {}

    /** @param sure whether the plane explains nearly all of the samples, so that there is no texture to carry on */
    private record Trend(float value, int reach, boolean sure) {
        static final Trend NONE = new Trend(Float.NaN, 0, false);
    }

    /**
     * Fills the outermost samples of deep holes.
     *
     * @return the places, from there inwards, where a smooth fill is all that there is to find
     */
    static BitSet extend(Plane plane, Execution execution) {
        int height = plane.height();
        int width = plane.width();
        int[] rim = IntStream.concat(
                        IntStream.range(0, width).flatMap(x -> IntStream.of(x, (height - 1) * width + x)),
                        IntStream.range(0, height).flatMap(y -> IntStream.of(y * width, y * width + width - 1)))
                .filter(at -> Float.isNaN(plane.get(at)))
                .toArray();
        Trend[] trends = new Trend[rim.length];
        execution.forRanges(rim.length, 64, (from, to) -> {
            for (int i = from; i < to; i++) {
                trends[i] = trend(plane, rim[i] / width, rim[i] % width);
            }
        });
        BitSet settled = new BitSet();
        for (int i = 0; i < rim.length; i++) {
            boolean upright = rim[i] < width || rim[i] >= (height - 1) * width;
            int inwards = upright ? (rim[i] < width ? width : -width) : rim[i] % width == 0 ? 1 : -1;
            int most = trends[i].sure ? Math.min(trends[i].reach, (upright ? height : width) - LEAST_DEPTH) : 0;
            for (int at = rim[i];
                    most-- > 0 && Float.isNaN(plane.get(at)) && Float.isNaN(plane.get(at + LEAST_DEPTH * inwards));
                    at += inwards) {
                settled.set(at);
            }
        }
        for (int i = 0; i < rim.length; i++) {
            plane.set(rim[i], trends[i].value);
        }
        return settled;
    }

    /** The window grows until enough of it is known. */
    private static Trend trend(Plane plane, int y, int x) {
        if (sums(plane, y, x, LEAST_DEPTH).count > 0) {
            return Trend.NONE;
        }
        for (int reach = 2 * LEAST_DEPTH; reach < Math.max(plane.height(), plane.width()); reach += reach / 2) {
            Sums sums = sums(plane, y, x, reach);
            if (sums.count >= sums.tried / 3) {
                return sums.atOrigin(reach);
            }
        }
        return Trend.NONE;
    }

    private static Sums sums(Plane plane, int y, int x, int reach) {
        Sums sums = new Sums();
        int stride = 1 + 2 * reach / POINTS;
        for (int row = Math.max(0, y - reach); row <= Math.min(plane.height() - 1, y + reach); row += stride) {
            for (int column = Math.max(0, x - reach);
                    column <= Math.min(plane.width() - 1, x + reach);
                    column += stride) {
                sums.add(row - y, column - x, plane.row(row)[column]);
            }
        }
        return sums;
    }

    /** The moments of places (y, x) and values v. */
    private static final class Sums {
        private final double[] first = new double[3];
        private final double[][] second = new double[3][3];
        private int tried;
        private int count;

        void add(int y, int x, float v) {
            tried++;
            if (!Float.isNaN(v)) {
                count++;
                double[] point = {y, x, v};
                for (int i = 0; i < 3; i++) {
                    first[i] += point[i];
                    for (int j = i; j < 3; j++) {
                        second[i][j] += point[i] * point[j];
                    }
                }
            }
        }

        private double covariance(int i, int j) {
            return second[i][j] / count - first[i] * first[j] / count / count;
        }

        /** The least-squares plane at (0, 0). Its slope counts by the square of the share of variance that it explains. */
        Trend atOrigin(int reach) {
            double yy = covariance(0, 0) + 0.01;
            double xx = covariance(1, 1) + 0.01;
            double yx = covariance(0, 1);
            double down = (covariance(0, 2) * xx - covariance(1, 2) * yx) / (yy * xx - yx * yx);
            double across = (covariance(1, 2) * yy - covariance(0, 2) * yx) / (yy * xx - yx * yx);
            double explained = Math.min(
                    1, (down * covariance(0, 2) + across * covariance(1, 2)) / (Math.abs(covariance(2, 2)) + 1e-9));
            return new Trend(
                    (float) ((first[2] - explained * explained * (down * first[0] + across * first[1])) / count),
                    reach,
                    explained > SURE);
        }
    }
}
