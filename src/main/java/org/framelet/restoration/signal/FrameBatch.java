package org.framelet.restoration.signal;

import java.util.Arrays;
import java.util.List;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;
import org.framelet.fft.ColumnFft;
import org.framelet.fft.ComplexPlane;

/**
 * Working memory that transforms a run of an {@link Stft}'s frames at once, so that every loop runs across frames and is
 * vectorised. Each column holds a pair of frames: an even one as its real part, and the next as its imaginary part. A line
 * is cut into blocks of two hops; pair p starts with block p.
 */
final class FrameBatch {
    /** A pair reaches into so many blocks after its own. */
    static final int REACH = 2;

    private final Stft stft;
    private final float[] window;
    private final int length;
    private final int pairs;
    private final int bins;
    private final ComplexPlane spectra;

    /** Blocks or frames, a row for each; and the same transposed. A block has as many samples as a frame has bins. */
    private final Plane rows;

    private final Plane columns;

    /** The power or the gains of the even and of the odd frames, with a row for each bin. */
    private final Plane[] cells;

    FrameBatch(Stft stft, float[] window, int length, int pairs) {
        this.stft = stft;
        this.window = window;
        this.length = length;
        this.pairs = pairs;
        this.bins = stft.bins();
        this.spectra = new ComplexPlane(stft.size(), pairs);
        this.rows = new Plane(pairs + REACH, bins);
        this.columns = new Plane(bins, pairs + REACH);
        this.cells = Plane.stack(2, bins, pairs);
    }

    /** Sets the rows of {@code power} that belong to the pairs from {@code first} on to the lines' mean power. */
    void power(List<float[]> lines, int first, Plane power) {
        Arrays.stream(cells).forEach(plane -> plane.fill(0));
        for (float[] line : lines) {
            analyze(line, first);
            for (int odd = 0; odd < 2; odd++) {
                for (int bin = 0; bin < bins; bin++) {
                    addSquares(cells[odd].row(bin), part(odd, bin), pairs);
                    if (bin > 0) {
                        addSquares(cells[odd].row(bin), part(1 - odd, stft.size() - bin), pairs);
                    }
                }
            }
        }
        for (int odd = 0; odd < 2; odd++) {
            cells[odd].transposeInto(rows, 0, bins);
            for (int pair = 0, frame = 2 * first + odd; pair < pairs && frame < power.height(); pair++, frame += 2) {
                Vectors.scale(power.row(frame), 0.25f / lines.size(), rows.row(pair), bins);
                power.row(frame)[0] *= 4;
            }
        }
    }

    /** Adds the filtered lines to the sums, in the blocks that only the pairs from {@code first} on reach. */
    void filter(List<float[]> lines, int first, Plane gains, float weight, List<float[]> sums) {
        for (int odd = 0; odd < 2; odd++) {
            for (int pair = 0; pair < pairs; pair++) {
                int frame = Math.max(0, Math.min(gains.height() - 1, 2 * (first + pair) + odd));
                System.arraycopy(gains.row(frame), 0, rows.row(pair), 0, bins);
            }
            rows.transposeInto(cells[odd], 0, pairs);
        }
        for (int k = 0; k < lines.size(); k++) {
            analyze(lines.get(k), first);
            applyGains();
            synthesize(first, weight, sums.get(k));
        }
    }

    private float[] part(int imaginary, int index) {
        return (imaginary == 0 ? spectra.real() : spectra.imag()).row(index);
    }

    /** Leaves twice each frame's cosine terms in the low rows of its own part, and its sine terms in the other's high rows. */
    private void analyze(float[] line, int first) {
        for (int block = 0; block < pairs + REACH; block++) {
            int start = stft.start(2 * (first + block));
            if (start >= 0 && start + bins <= length) {
                System.arraycopy(line, start, rows.row(block), 0, bins);
            } else {
                for (int i = 0; i < bins; i++) {
                    rows.row(block)[i] = line[Boundary.SYMMETRIC.source(start + i, length)];
                }
            }
        }
        rows.transposeInto(columns, 0, pairs + REACH);
        for (int odd = 0; odd < 2; odd++) {
            for (int i = 0, at = odd * stft.hop(); i < stft.size(); i++, at++) {
                float[] samples = part(odd, i);
                System.arraycopy(columns.row(at % bins), at / bins, samples, 0, pairs);
                Vectors.scale(samples, window[i], samples, pairs);
            }
        }
        ColumnFft.of(stft.size()).forward(spectra, 0, Execution.serial());
        foldMirroredBins();
    }

    /** Separates the two frames of each pair; done again, it joins them and doubles them. */
    private void foldMirroredBins() {
        for (int odd = 0; odd < 2; odd++) {
            for (int bin = 1; bin < bins; bin++) {
                Vectors.sumAndDifference(part(odd, bin), part(odd, stft.size() - bin), pairs);
            }
        }
    }

    /** Leaves twice the filtered spectra, joined again. */
    private void applyGains() {
        for (int odd = 0; odd < 2; odd++) {
            for (int bin = 0; bin <= bins; bin++) {
                float[] gains = cells[odd].row(Math.min(bin, bins - 1));
                float[] cosines = part(odd, bin);
                Vectors.multiply(cosines, cosines, gains, pairs);
                if (bin % bins == 0) {
                    Vectors.scale(cosines, 2, cosines, pairs);
                } else {
                    float[] sines = part(1 - odd, stft.size() - bin);
                    Vectors.multiply(sines, sines, gains, pairs);
                }
            }
        }
        foldMirroredBins();
    }

    private void synthesize(int first, float weight, float[] sum) {
        ColumnFft.of(stft.size()).inverse(spectra, 0, Execution.serial());
        int blocks = pairs - REACH;
        float scale = weight / (2 * Stft.OVERLAP);
        columns.fill(0);
        for (int odd = 0; odd < 2; odd++) {
            for (int i = 0, at = odd * stft.hop(); i < stft.size(); i++, at++) {
                float[] samples = part(odd, i);
                float[] target = columns.row(at % bins);
                System.arraycopy(samples, REACH - at / bins, samples, 0, blocks);
                Vectors.combine(target, 1, target, scale * window[i], samples, blocks);
            }
        }
        columns.transposeInto(rows, 0, bins);
        for (int block = 0; block < blocks; block++) {
            int start = stft.start(2 * (first + REACH + block));
            float[] samples = rows.row(block);
            for (int i = Math.max(0, -start), end = Math.min(bins, length - start); i < end; i++) {
                sum[start + i] += samples[i];
            }
        }
    }

    private static void addSquares(float[] out, float[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += x[i] * x[i];
        }
    }
}
