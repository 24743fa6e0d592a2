package org.framelet.fft;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The engine for any size, on JTransforms. A spectrum's row is the vertical frequency (all of them) and its column the
 * horizontal one (0 to width / 2).
 */
public final class ScalarFft implements RealFft {
    private static final int LANES = 4;

    private final int height;
    private final int width;
    private final int bins;
    private final DoubleFFT_1D down;
    private final DoubleFFT_1D across;
    private final double[][] lines;

    public ScalarFft(int height, int width) {
        this.height = height;
        this.width = width;
        this.bins = width / 2 + 1;
        this.down = Fft.plan(height);
        this.across = Fft.plan(width);
        this.lines = new double[Math.min(LANES, height)][2 * Math.max(height, width)];
    }

    @Override
    public ComplexPlane newSpectrum() {
        return new ComplexPlane(height, bins);
    }

    @Override
    public void forward(Plane plane, ComplexPlane spectrum, Execution execution) {
        forEachLine(height, execution, (row, line) -> {
            for (int i = 0; i < width; i++) {
                line[i] = plane.row(row)[i];
            }
            across.realForward(line);
            float[] re = spectrum.real().row(row);
            float[] im = spectrum.imag().row(row);
            for (int k = 0; k < bins; k++) {
                re[k] = (float) line[realAt(k)];
                im[k] = isSelfConjugate(k) ? 0 : (float) line[imagAt(k)];
            }
        });
        transformColumns(spectrum, false, execution);
    }

    @Override
    public void inverse(ComplexPlane spectrum, Plane plane, Execution execution) {
        transformColumns(spectrum, true, execution);
        forEachLine(height, execution, (row, line) -> {
            for (int k = 0; k < bins; k++) {
                line[realAt(k)] = spectrum.real().row(row)[k];
                if (!isSelfConjugate(k)) {
                    line[imagAt(k)] = spectrum.imag().row(row)[k];
                }
            }
            across.realInverse(line, true);
            for (int i = 0; i < width; i++) {
                plane.row(row)[i] = (float) line[i];
            }
        });
    }

    @Override
    public boolean isSelfConjugate(int bin) {
        return bin == 0 || 2 * bin == width;
    }

    /** JTransforms keeps the one value that would fall past the end of a packed half spectrum at index 1. */
    private int realAt(int bin) {
        return 2 * bin < width ? 2 * bin : 1;
    }

    private int imagAt(int bin) {
        return 2 * bin + 1 < width ? 2 * bin + 1 : 1;
    }

    private void transformColumns(ComplexPlane spectrum, boolean inverse, Execution execution) {
        if (height == 1) {
            return;
        }
        forEachLine(bins, execution, (column, line) -> {
            for (int row = 0; row < height; row++) {
                line[2 * row] = spectrum.real().row(row)[column];
                line[2 * row + 1] = spectrum.imag().row(row)[column];
            }
            if (inverse) {
                down.complexInverse(line, true);
            } else {
                down.complexForward(line);
            }
            for (int row = 0; row < height; row++) {
                spectrum.real().row(row)[column] = (float) line[2 * row];
                spectrum.imag().row(row)[column] = (float) line[2 * row + 1];
            }
        });
    }

    private void forEachLine(int count, Execution execution, LineTask task) {
        int grain = (count + lines.length - 1) / lines.length;
        execution.forRanges(count, grain, (from, to) -> {
            for (int index = from; index < to; index++) {
                task.run(index, lines[from / grain]);
            }
        });
    }

    private interface LineTask {
        void run(int index, double[] line);
    }
}
