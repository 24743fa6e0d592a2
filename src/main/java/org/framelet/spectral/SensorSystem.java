package org.framelet.spectral;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * The inverse of {@code G + damping I = L L'}, where G is the camera's Gram matrix and so of the sensor's size. It is
 * applied as two products with the inverse of L, since float rounding then grows only with the root of the condition
 * number. Immutable.
 */
final class SensorSystem {
    /** Relative to the norm of G, and well above the error of its float entries: any G then has a Cholesky factor. */
    private static final double LEAST_DAMPING = 2e-6;

    private final double damping;
    private final RowMatrix lower;
    private final RowMatrix upper;

    /** Raises the damping if it is too small to make a rank-deficient G definite. */
    SensorSystem(double[] gram, int size, double wantedDamping, Execution execution) {
        this.damping = Math.max(wantedDamping, LEAST_DAMPING * largestRowSum(gram, size));
        DMatrixRMaj matrix = DMatrixRMaj.wrap(size, size, gram.clone());
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, damping);
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (!cholesky.decompose(matrix)) {
            throw new IllegalStateException("a damped Gram matrix of size " + size + " is not positive definite");
        }
        double[][] inverse = invertLower(cholesky.getT(null), execution);
        // Scaled by the root of the damping, no entry is above 1.
        double scale = Math.sqrt(damping);
        this.lower = new RowMatrix(size, size, (row, column) -> column > row ? 0 : scale * inverse[row][column]);
        this.upper = new RowMatrix(size, size, (row, column) -> column < row ? 0 : scale * inverse[column][row]);
    }

    private static double largestRowSum(double[] gram, int size) {
        double largest = 0;
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += Math.abs(gram[row * size + column]);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** By rows, which vectorises and can be cancelled; EJML's inversion walks down columns. */
    private static double[][] invertLower(DMatrixRMaj factor, Execution execution) {
        double[][] inverse = new double[factor.numRows][];
        for (int i = 0; i < inverse.length; i++) {
            execution.checkCancelled();
            double[] row = new double[i + 1];
            row[i] = 1 / factor.get(i, i);
            for (int j = 0; j < i; j++) {
                double weight = -factor.get(i, j) * row[i];
                double[] earlier = inverse[j];
                for (int k = 0; k < earlier.length; k++) {
                    row[k] += weight * earlier[k];
                }
            }
            inverse[i] = row;
        }
        return inverse;
    }

    double damping() {
        return damping;
    }

    /**
     * Multiplies a plane in place by {@code R = damping (G + damping I)^-1}: what is left is the part of it that a damped
     * fit does not explain.
     *
     * @param halfway is set to a plane whose energy is {@code x' R x} for the plane x as it came
     */
    void leaveUnexplained(Plane plane, Plane halfway, Execution execution) {
        lower.multiply(plane, halfway, execution);
        upper.multiply(halfway, plane, execution);
    }
}
