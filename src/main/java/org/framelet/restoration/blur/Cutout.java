package org.framelet.restoration.blur;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Quantiles;
import org.framelet.array.Scales;
import org.framelet.restoration.solve.Infill;

/**
 * A part of a picture's luminance, scaled to about the contrast of a photograph that runs from 0 to 1.
 *
 * @param usable 1 where edges may be trusted, and 0 near gaps and saturated pixels
 * @param noise its deviation
 * @param rounding the part of that which whole numbers explain
 */
record Cutout(Plane plane, Plane usable, double noise, double rounding) {
    private static final double SPREAD = 0.22;

    /** Saturation spoils the edges within this many pixels. */
    private static final int GLARE = 4;

    private static final double MOST_SPOILT = 0.1;
    private static final int BLOCK = 16;

    static Cutout of(Luminance picture, int top, int left, int height, int width, Execution execution) {
        Plane plane = new Plane(height, width);
        Plane spoilt = plane.blank();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                plane.row(y)[x] = picture.at(top + y, left + x);
                spoilt.row(y)[x] = Float.isNaN(plane.row(y)[x]) || picture.isSaturated(top + y, left + x) ? 1 : 0;
            }
        }
        // A few scattered gaps are filled well enough for the edges beside them.
        for (int i = 0; i < 2 * GLARE; i++) {
            spoilt = Scales.smooth(spoilt, execution);
        }
        spoilt.map(execution, share -> share < MOST_SPOILT ? 1 : 0);
        if (plane.knownShare() == 0) {
            plane.fill(0);
        }
        Infill.fill(plane, execution);
        double[] values = new double[height * width];
        plane.writeTo(values);
        double mean = Arrays.stream(values).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(values)
                .map(v -> (v - mean) * (v - mean))
                .average()
                .orElseThrow());
        plane.map(execution, value -> spread > 0 ? (value - mean) * SPREAD / spread : 0);
        return new Cutout(plane, spoilt, noise(plane), spread > 0 ? picture.rounding() * SPREAD / spread : 0);
    }

    /** From the median of the mixed second difference, to which a blurred scene adds nothing. */
    private static double noise(Plane plane) {
        float[] sizes = new float[plane.height() * plane.width() / 4];
        int count = 0;
        for (int y = 1; y < plane.height(); y += 2) {
            for (int x = 1; x < plane.width(); x += 2) {
                sizes[count++] = Math.abs(twist(plane, y, x));
            }
        }
        return Quantiles.median(sizes, count) / 0.6745;
    }

    private static float twist(Plane plane, int y, int x) {
        return (plane.row(y)[x] - plane.row(y)[x - 1] - plane.row(y - 1)[x] + plane.row(y - 1)[x - 1]) / 2;
    }

    /** The deviation of white noise, as the plainest blocks show it. */
    double quietNoise() {
        int across = plane.width() / BLOCK;
        float[] squares = new float[plane.height() / BLOCK * across];
        for (int y = 1; y < plane.height() / BLOCK * BLOCK; y += 2) {
            for (int x = 1; x < across * BLOCK; x += 2) {
                squares[y / BLOCK * across + x / BLOCK] += twist(plane, y, x) * twist(plane, y, x);
            }
        }
        // One in fifty of the sums of 64 squared normal samples lies below 43.
        return Math.sqrt(Quantiles.of(squares, squares.length, 0.02) / 43);
    }

    /** This cutout at {@code 1 / factor} of its size. */
    Cutout reduced(double factor) {
        return factor == 1
                ? this
                : new Cutout(
                        reducedAndTurned(reducedAndTurned(plane, factor), factor),
                        reducedAndTurned(reducedAndTurned(usable, factor), factor),
                        noise / factor,
                        rounding / factor);
    }

    private static Plane reducedAndTurned(Plane plane, double factor) {
        int rows = (int) (plane.height() / factor);
        double sigma = 0.35 * factor;
        Plane reduced = new Plane(rows, plane.width());
        for (int y = 0; y < rows; y++) {
            double centre = (y + 0.5) * factor - 0.5;
            int from = (int) Math.ceil(centre - 3 * sigma);
            double[] weights = IntStream.rangeClosed(from, (int) (centre + 3 * sigma))
                    .mapToDouble(row -> Math.exp(-Math.pow((row - centre) / sigma, 2) / 2))
                    .toArray();
            double sum = Arrays.stream(weights).sum();
            float[] target = reduced.row(y);
            for (int i = 0; i < weights.length; i++) {
                float[] source = plane.row(Math.max(0, Math.min(plane.height() - 1, from + i)));
                float weight = (float) (weights[i] / sum);
                for (int x = 0; x < plane.width(); x++) {
                    target[x] += weight * source[x];
                }
            }
        }
        Plane turned = new Plane(plane.width(), rows);
        reduced.transposeInto(turned, 0, rows);
        return turned;
    }
}
