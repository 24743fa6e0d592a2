package org.framelet.spectral;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;

/**
 * A float matrix that multiplies from the left by adding up whole rows, which the JIT vectorises. Only non-zero entries
 * are kept, so sparse, triangular and dense matrices each cost what they hold. Immutable.
 */
final class RowMatrix {
    static final int BYTES_PER_ENTRY = Float.BYTES + Integer.BYTES;

    /** Two array headers and their references, and the padding to a multiple of four entries. */
    static final int BYTES_PER_ROW = 72;

    /** Result rows that share each pass over the operand. */
    static final int ROWS_PER_TASK = 16;

    /** A smaller entry changes no float sum of entries near 1, and its products may be subnormal, which is slow. */
    private static final double NEGLIGIBLE = 1e-12;

    private final float[][] weights;
    private final int[][] sources;

    /** The entries of a matrix. */
    @FunctionalInterface
    interface Entries {
        double at(int row, int column);
    }

    RowMatrix(int height, int width, Entries entries) {
        this.weights = new float[height][];
        this.sources = new int[height][];
        float[] values = new float[width + 3];
        int[] columns = new int[width + 3];
        for (int row = 0; row < height; row++) {
            int count = 0;
            for (int column = 0; column < width; column++) {
                double value = entries.at(row, column);
                if (Math.abs(value) > NEGLIGIBLE) {
                    values[count] = (float) value;
                    columns[count++] = column;
                }
            }
            for (; count % 4 != 0; count++) {
                values[count] = 0;
                columns[count] = columns[0];
            }
            weights[row] = Arrays.copyOf(values, count);
            sources[row] = Arrays.copyOf(columns, count);
        }
    }

    /** Adds one row of the product with {@code operand} to the first {@code n} floats of {@code out}. */
    void addRow(int row, float[][] operand, float[] out, int n) {
        float[] w = weights[row];
        int[] at = sources[row];
        for (int i = 0; i < w.length; i += 4) {
            Vectors.addFour(out, w, i, operand[at[i]], operand[at[i + 1]], operand[at[i + 2]], operand[at[i + 3]], n);
        }
    }

    /** Sets {@code result}, which must not be the operand, to the product. */
    void multiply(Plane operand, Plane result, Execution execution) {
        execution.forRanges(weights.length, ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                Arrays.fill(result.row(row), 0);
                addRow(row, operand.rows(), result.row(row), result.width());
            }
        });
    }

    /** Multiplies the spectrum at each position of the first {@code rows} by {@code columns}, and adds to the result. */
    void addAcross(Plane[] operand, Plane[] result, int rows, int columns, Execution execution) {
        execution.forEach(rows, row -> {
            float[][] lines = new float[operand.length][];
            Arrays.setAll(lines, plane -> operand[plane].row(row));
            for (int plane = 0; plane < result.length; plane++) {
                addRow(plane, lines, result[plane].row(row), columns);
            }
        });
    }

    /** The sum of the squared entries. */
    double energy() {
        double sum = 0;
        for (float[] row : weights) {
            for (float weight : row) {
                sum += weight * weight;
            }
        }
        return sum;
    }
}
