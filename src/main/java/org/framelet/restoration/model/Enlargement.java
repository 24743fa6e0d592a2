package org.framelet.restoration.model;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;

/**
 * How a picture relates to one that is {@code scale} times as large: each of its pixels is a weighted mean of the large
 * one's, under Keys' cubic. Cameras are softer than that, so the model never sharpens too much.
 */
public record Enlargement(int scale) {
    private static double cubic(double distance) {
        double t = Math.abs(distance);
        return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : t < 2 ? ((2.5 - 0.5 * t) * t - 4) * t + 2 : 0;
    }

    /** The row or column of the large picture at which one of the small picture is observed. */
    public int place(int index) {
        return index * scale + scale / 2;
    }

    /** The side of {@link #kernel} for a blur with this side. */
    public int kernelSide(int blurSide) {
        return 2 * scale * (blurSide / 2 + 2) + 1;
    }

    /** What turns the large picture into the small one at its places, after a blur that is given in small pixels. */
    public Kernel kernel(Kernel blur) {
        return stretched(stretched(blur).transposed()).transposed();
    }

    private Kernel stretched(Kernel blur) {
        int rows = kernelSide(blur.rows());
        int columns = blur.columns();
        double[] weights = new double[rows * columns];
        // With an even scale, a small pixel's centre lies half a large one before its place.
        double shift = scale % 2 == 0 ? 0.5 : 0;
        for (int y = 0; y < rows; y++) {
            double at = (y - Math.floorDiv(rows, 2) - shift) / scale + Math.floorDiv(blur.rows(), 2);
            for (int tap = Math.max(0, (int) at - 2); tap < Math.min(blur.rows(), at + 2); tap++) {
                for (int x = 0; x < columns; x++) {
                    weights[y * columns + x] += cubic(at - tap) * blur.weight(tap, x);
                }
            }
        }
        return Kernel.of(rows, columns, weights);
    }

    /** Plain cubic interpolation. */
    public Plane interpolate(Plane small, Execution execution) {
        Plane large = new Plane(scale * small.height(), scale * small.width());
        float[][] weights = new float[scale][5];
        for (int i = 0; i < scale * 5; i++) {
            weights[i / 5][i % 5] = (float) cubic((Math.floorDiv(i, 5) + 0.5) / scale - 0.5 - (i % 5 - 2));
        }
        large.forEachRow(execution, y -> {
            float[] line = new float[small.width()];
            for (int tap = 0; tap < 5; tap++) {
                float[] source = small.row(Math.max(0, Math.min(small.height() - 1, y / scale + tap - 2)));
                Vectors.combine(line, 1, line, weights[y % scale][tap], source, line.length);
            }
            float[] row = large.row(y);
            for (int x = 0; x < large.width(); x++) {
                for (int tap = 0; tap < 5; tap++) {
                    row[x] +=
                            weights[x % scale][tap] * line[Math.max(0, Math.min(line.length - 1, x / scale + tap - 2))];
                }
            }
        });
        return large;
    }
}
