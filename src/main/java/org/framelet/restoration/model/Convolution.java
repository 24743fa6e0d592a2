package org.framelet.restoration.model;

import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.fft.Fft;

/** Blurs one plane in double precision: by direct sums for a small kernel, by FFT for a large one. */
final class Convolution {
    /** Beyond about this many taps, three FFTs cost less than the direct sum. */
    private static final int MOST_DIRECT_TAPS = 200;

    private Convolution() {}

    static double[] apply(
            double[] plane, Shape shape, Kernel kernel, int slice, Boundary boundary, Execution execution) {
        boolean direct = kernel.rows() * kernel.columns() <= MOST_DIRECT_TAPS;
        int rows = shape.rows() + kernel.rows() - 1;
        int columns = shape.columns() + kernel.columns() - 1;
        if (!direct) {
            rows = Fft.smoothAtLeast(rows, 1);
            columns = Fft.smoothAtLeast(columns, 1);
        }
        double[] extended = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            int fromRow = boundary.source(row - (kernel.rows() - 1) / 2, shape.rows());
            for (int column = 0; column < columns && fromRow >= 0; column++) {
                int from = boundary.source(column - (kernel.columns() - 1) / 2, shape.columns());
                extended[row * columns + column] = from < 0 ? 0 : plane[fromRow * shape.columns() + from];
            }
        }
        return direct
                ? bySums(extended, columns, shape, kernel, slice, execution)
                : byFft(extended, columns, shape, kernel, slice, execution);
    }

    private static double[] bySums(
            double[] extended, int stride, Shape shape, Kernel kernel, int slice, Execution execution) {
        double[] result = new double[shape.planeSize()];
        int width = shape.columns();
        execution.forRanges(shape.rows(), 1 + 65536 / width, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int i = 0; i < kernel.rows(); i++) {
                    for (int j = 0; j < kernel.columns(); j++) {
                        double weight = kernel.weight((slice + 1) * kernel.rows() - 1 - i, kernel.columns() - 1 - j);
                        int source = (row + i) * stride + j;
                        for (int column = 0; column < width; column++) {
                            result[row * width + column] += weight * extended[source + column];
                        }
                    }
                }
            }
        });
        return result;
    }

    private static double[] byFft(
            double[] real, int columns, Shape shape, Kernel kernel, int slice, Execution execution) {
        int rows = real.length / columns;
        double[] imag = new double[real.length];
        double[] kernelReal = new double[real.length];
        double[] kernelImag = new double[real.length];
        for (int i = 0; i < kernel.rows(); i++) {
            for (int j = 0; j < kernel.columns(); j++) {
                kernelReal[i * columns + j] = kernel.weight(slice * kernel.rows() + i, j);
            }
        }
        Fft.forward(real, imag, rows, columns, execution);
        Fft.forward(kernelReal, kernelImag, rows, columns, execution);
        for (int i = 0; i < real.length; i++) {
            double product = real[i] * kernelReal[i] - imag[i] * kernelImag[i];
            imag[i] = real[i] * kernelImag[i] + imag[i] * kernelReal[i];
            real[i] = product;
        }
        Fft.inverse(real, imag, rows, columns, execution);
        double[] result = new double[shape.planeSize()];
        for (int row = 0; row < shape.rows(); row++) {
            int source = (row + kernel.rows() - 1) * columns + kernel.columns() - 1;
            System.arraycopy(real, source, result, row * shape.columns(), shape.columns());
        }
        return result;
    }
}
