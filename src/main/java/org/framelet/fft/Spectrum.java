package org.framelet.fft;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The 2D DFT of an array of any size, in double precision, as lines of interleaved real and imaginary parts. Real data
 * keep lines 0 to rows / 2 alone, since {@code X[-k][-l] = conj X[k][l]}. A signal is one line. Threads may write
 * distinct lines at once.
 */
public final class Spectrum {
    /** Columns are gathered this many at a time, so that every cache line that is read is used up. */
    private static final int TOGETHER = 8;

    private static final int SAMPLES_PER_TASK = 1 << 14;

    private final int rows;
    private final int columns;
    private final boolean half;
    private final double[][] lines;

    /** All zeros. */
    public Spectrum(int rows, int columns, boolean half) {
        this.rows = rows;
        this.columns = columns;
        this.half = half;
        this.lines = new double[half ? rows / 2 + 1 : rows][];
        Arrays.setAll(lines, k -> new double[2 * columns]);
    }

    /** The DFT of a flat row-major array, which is real if {@code imag} is empty. */
    public static Spectrum of(double[] real, double[] imag, int rows, int columns, Execution execution) {
        Spectrum spectrum = new Spectrum(rows, columns, imag.length == 0);
        spectrum.load(real, imag, execution);
        return spectrum;
    }

    /** Makes this spectrum, which is all zeros, that of the samples. A half spectrum ignores {@code imag}. */
    public void load(double[] real, double[] imag, Execution execution) {
        alongColumns(real, imag, false, execution);
        alongRows(false, execution);
    }

    public void clear() {
        for (double[] line : lines) {
            Arrays.fill(line, 0);
        }
    }

    /** Writes the samples, and uses this spectrum up. A half spectrum leaves {@code imag} alone. */
    public void invert(double[] real, double[] imag, Execution execution) {
        alongRows(true, execution);
        alongColumns(real, imag, true, execution);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public boolean isHalf() {
        return half;
    }

    public int storedRows() {
        return lines.length;
    }

    /** A stored line itself, to read or to write. */
    public double[] line(int k) {
        return lines[k];
    }

    /** Any line: the stored one, or else its mirror image, written into {@code scratch}. */
    public double[] line(int k, double[] scratch) {
        if (k < lines.length) {
            return lines[k];
        }
        mirror(lines[rows - k], scratch);
        return scratch;
    }

    /** Turns line k of the spectrum of real data into line -k. */
    public static void mirror(double[] line, double[] result) {
        result[0] = line[0];
        result[1] = -line[1];
        for (int at = 2, from = line.length - 2; at < line.length; at += 2, from -= 2) {
            result[at] = line[from];
            result[at + 1] = -line[from + 1];
        }
    }

    private void alongRows(boolean inverse, Execution execution) {
        if (columns == 1) {
            return;
        }
        DoubleFFT_1D plan = Fft.plan(columns);
        execution.forRanges(lines.length, Math.max(1, SAMPLES_PER_TASK / columns), (from, to) -> {
            for (int k = from; k < to; k++) {
                run(plan, lines[k], inverse);
            }
        });
    }

    /** Real columns travel in pairs, as the two parts of one complex column. */
    private void alongColumns(double[] real, double[] imag, boolean inverse, Execution execution) {
        if (rows == 1) {
            copyLine(real, imag, inverse);
            return;
        }
        DoubleFFT_1D plan = Fft.plan(rows);
        int width = half ? 2 : 1;
        int grain = TOGETHER * Math.max(1, SAMPLES_PER_TASK / TOGETHER / rows);
        execution.forRanges((columns + width - 1) / width, grain, (from, to) -> {
            double[][] buffers = new double[Math.min(TOGETHER, to - from)][2 * rows];
            for (int first = from; first < to; first += TOGETHER) {
                int count = Math.min(TOGETHER, to - first);
                if (inverse) {
                    readLines(first, count, buffers);
                } else {
                    readSamples(real, imag, first, count, buffers);
                }
                for (int i = 0; i < count; i++) {
                    run(plan, buffers[i], inverse);
                }
                if (inverse) {
                    writeSamples(buffers, first, count, real, imag);
                } else {
                    writeLines(buffers, first, count);
                }
            }
        });
    }

    private void copyLine(double[] real, double[] imag, boolean inverse) {
        for (int part = 0; part < (half ? 1 : 2); part++) {
            double[] samples = part == 0 ? real : imag;
            for (int l = 0; l < columns; l++) {
                if (inverse) {
                    samples[l] = lines[0][2 * l + part];
                } else {
                    lines[0][2 * l + part] = samples[l];
                }
            }
        }
    }

    private void readSamples(double[] real, double[] imag, int first, int count, double[][] buffers) {
        int width = half ? 2 : 1;
        double[] second = half ? real : imag;
        for (int k = 0; k < rows; k++) {
            for (int i = 0, column = first * width; i < count; i++, column += width) {
                int at = k * columns + column;
                buffers[i][2 * k] = real[at];
                buffers[i][2 * k + 1] = column + width <= columns ? second[at + width - 1] : 0;
            }
        }
    }

    private void writeSamples(double[][] buffers, int first, int count, double[] real, double[] imag) {
        int width = half ? 2 : 1;
        double[] second = half ? real : imag;
        for (int k = 0; k < rows; k++) {
            for (int i = 0, column = first * width; i < count; i++, column += width) {
                int at = k * columns + column;
                real[at] = buffers[i][2 * k];
                if (column + width <= columns) {
                    second[at + width - 1] = buffers[i][2 * k + 1];
                }
            }
        }
    }

    /** With Z = A + iB for real columns a and b: {@code A[k] = (Z[k] + conj Z[-k]) / 2}, and B likewise. */
    private void writeLines(double[][] buffers, int first, int count) {
        for (int k = 0; k < lines.length; k++) {
            double[] line = lines[k];
            int opposite = k == 0 ? 0 : 2 * (rows - k);
            for (int i = 0; i < count; i++) {
                double[] z = buffers[i];
                if (!half) {
                    line[2 * (first + i)] = z[2 * k];
                    line[2 * (first + i) + 1] = z[2 * k + 1];
                    continue;
                }
                int at = 4 * (first + i);
                line[at] = (z[2 * k] + z[opposite]) / 2;
                line[at + 1] = (z[2 * k + 1] - z[opposite + 1]) / 2;
                if (at + 2 < line.length) {
                    line[at + 2] = (z[2 * k + 1] + z[opposite + 1]) / 2;
                    line[at + 3] = (z[opposite] - z[2 * k]) / 2;
                }
            }
        }
    }

    /** A line that is its own mirror image gives its real part alone. */
    private void readLines(int first, int count, double[][] buffers) {
        for (int k = 0; k < lines.length; k++) {
            double[] line = lines[k];
            int opposite = k == 0 ? 0 : 2 * (rows - k);
            double keep = opposite == 2 * k ? 0 : 1;
            for (int i = 0; i < count; i++) {
                double[] z = buffers[i];
                if (!half) {
                    z[2 * k] = line[2 * (first + i)];
                    z[2 * k + 1] = line[2 * (first + i) + 1];
                    continue;
                }
                int at = 4 * (first + i);
                boolean paired = at + 2 < line.length;
                double bReal = paired ? line[at + 2] : 0;
                double bImag = paired ? keep * line[at + 3] : 0;
                double aImag = keep * line[at + 1];
                z[2 * k] = line[at] - bImag;
                z[2 * k + 1] = bReal + aImag;
                z[opposite] = line[at] + bImag;
                z[opposite + 1] = bReal - aImag;
            }
        }
    }

    private static void run(DoubleFFT_1D plan, double[] line, boolean inverse) {
        if (inverse) {
            plan.complexInverse(line, true);
        } else {
            plan.complexForward(line);
        }
    }
}
