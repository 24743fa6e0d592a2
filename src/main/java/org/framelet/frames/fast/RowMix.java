package org.framelet.frames.fast;

import java.util.Arrays;
import org.framelet.array.Vectors;
import org.framelet.fft.ComplexPlane;

/**
 * A sparse map between complex rows: each output row is a sum of input rows or their conjugates, times complex weights.
 * Filtering, aliasing and periodic repetition of spectra are all of this form. Not modified once it is built.
 */
final class RowMix {
    private final int[] counts;
    private final int[][] sources;

    /** Per output row and term, what the source's real and imaginary parts add to the real part of the output. */
    private final float[][] toReal;

    private final float[][] toImag;

    RowMix(int outputs) {
        counts = new int[outputs];
        sources = new int[outputs][2];
        toReal = new float[outputs][4];
        toImag = new float[outputs][4];
    }

    /** Adds {@code (re + i im)} times the source row, or times its conjugate, to an output row. */
    void add(int output, int source, double re, double im, boolean conjugate) {
        int term = 0;
        while (term < counts[output] && sources[output][term] != source) {
            term++;
        }
        if (term == sources[output].length) {
            sources[output] = Arrays.copyOf(sources[output], 2 * term);
            toReal[output] = Arrays.copyOf(toReal[output], 4 * term);
            toImag[output] = Arrays.copyOf(toImag[output], 4 * term);
        }
        counts[output] = Math.max(counts[output], term + 1);
        // Terms are applied in pairs, so the last may have a partner of weight zero, which must read finite values.
        Arrays.fill(sources[output], term, counts[output] == term + 1 ? (term | 1) + 1 : term + 1, source);
        int sign = conjugate ? -1 : 1;
        toReal[output][2 * term] += (float) re;
        toReal[output][2 * term + 1] -= (float) (sign * im);
        toImag[output][2 * term] += (float) im;
        toImag[output][2 * term + 1] += (float) (sign * re);
    }

    int outputs() {
        return counts.length;
    }

    long bytes() {
        return Arrays.stream(sources).mapToLong(row -> 64 + 20L * row.length).sum();
    }

    /** Sets one output row, or adds to it. */
    void apply(int output, ComplexPlane in, ComplexPlane out, boolean accumulate) {
        int n = out.width();
        float[] re = out.real().row(output);
        float[] im = out.imag().row(output);
        if (counts[output] == 0 && !accumulate) {
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
        }
        for (int term = 0; term < counts[output]; term += 2) {
            float[] aRe = in.real().row(sources[output][term]);
            float[] aIm = in.imag().row(sources[output][term]);
            float[] bRe = in.real().row(sources[output][term + 1]);
            float[] bIm = in.imag().row(sources[output][term + 1]);
            if (term == 0 && !accumulate) {
                Vectors.setFour(re, toReal[output], 0, aRe, aIm, bRe, bIm, n);
                Vectors.setFour(im, toImag[output], 0, aRe, aIm, bRe, bIm, n);
            } else {
                Vectors.addFour(re, toReal[output], 2 * term, aRe, aIm, bRe, bIm, n);
                Vectors.addFour(im, toImag[output], 2 * term, aRe, aIm, bRe, bIm, n);
            }
        }
    }
}
