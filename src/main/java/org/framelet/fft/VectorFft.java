package org.framelet.fft;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;

/**
 * The vectorised engine. Even and odd rows become the real and imaginary parts of one transform of half the height;
 * after a transposition the other axis follows. So the spectrum is transposed: its row is the horizontal frequency (all
 * of them) and its column the vertical one (0 to height / 2).
 */
public final class VectorFft implements RealFft {
    private final int half;
    private final int width;
    private final ColumnFft down;
    private final ColumnFft across;
    private final ComplexPlane packed;
    private final float[] cos;
    private final float[] tan;

    public VectorFft(int height, int width) {
        this.half = height / 2;
        this.width = width;
        this.down = ColumnFft.of(half);
        this.across = ColumnFft.of(width);
        this.packed = new ComplexPlane(half + 1, width);
        this.cos = new float[half / 2 + 1];
        this.tan = new float[half / 2 + 1];
        for (int k = 0; k < cos.length; k++) {
            cos[k] = (float) Math.cos(Math.PI * k / half);
            tan[k] = (float) Math.tan(Math.PI * k / half);
        }
    }

    public static boolean supports(int height, int width) {
        return height % 2 == 0 && Fft.isSmooth(height) && Fft.isSmooth(width);
    }

    @Override
    public ComplexPlane newSpectrum() {
        return new ComplexPlane(width, half + 1);
    }

    @Override
    public boolean isSelfConjugate(int column) {
        return column == 0 || column == half;
    }

    @Override
    public void forward(Plane plane, ComplexPlane spectrum, Execution execution) {
        plane.forEachRow(execution, row -> System.arraycopy(plane.row(row), 0, packedRow(row), 0, width));
        down.forward(packed, 0, execution);
        System.arraycopy(packed.real().row(0), 0, packed.real().row(half), 0, width);
        System.arraycopy(packed.imag().row(0), 0, packed.imag().row(half), 0, width);
        untangle(0.5f, 1, execution);
        packed.transposeInto(spectrum, execution);
        across.forward(spectrum, 0, execution);
    }

    @Override
    public void inverse(ComplexPlane spectrum, Plane plane, Execution execution) {
        across.inverse(spectrum, 0, execution);
        spectrum.transposeInto(packed, execution);
        untangle(0.5f / half / width, -1, execution);
        down.inverse(packed, 0, execution);
        plane.forEachRow(execution, row -> System.arraycopy(packedRow(row), 0, plane.row(row), 0, width));
    }

    private float[] packedRow(int row) {
        return (row % 2 == 0 ? packed.real() : packed.imag()).row(row / 2);
    }

    /**
     * Passes between the spectrum of the packed rows and the half spectrum. With a and b the rows k and half - k, E = a
     * + conj(b) and O = (a - conj(b)) exp(-i pi k / half), the forward step sets a to E - i O and b to conj(E + i O);
     * the inverse turns O by minus the conjugate factor instead.
     */
    private void untangle(float scale, int direction, Execution execution) {
        Plane re = packed.real();
        Plane im = packed.imag();
        execution.forRanges((half + 1) / 2, re.rowsPerTask(), (from, to) -> {
            for (int k = from; k < to; k++) {
                float[] aRe = re.row(k);
                float[] aIm = im.row(k);
                float[] bRe = re.row(half - k);
                float[] bIm = im.row(half - k);
                mix(aRe, bRe, scale, scale, width);
                mixCrosswise(aIm, bIm, scale, scale, width);
                Butterflies.rotate(bRe, bIm, direction * cos[k], -direction * tan[k], width);
                mix(aRe, bIm, 1, 1, width);
                mixCrosswise(aIm, bRe, 1, -1, width);
                re.rows()[half - k] = bIm;
                im.rows()[half - k] = bRe;
            }
        });
        if (half % 2 == 0) {
            Vectors.scale(re.row(half / 2), 2 * scale, re.row(half / 2), width);
            Vectors.scale(im.row(half / 2), -2 * scale, im.row(half / 2), width);
        }
    }

    /** Sets (x, y) to (p (x + y), q (x - y)). */
    private static void mix(float[] x, float[] y, float p, float q, int n) {
        for (int i = 0; i < n; i++) {
            float a = x[i];
            float b = y[i];
            x[i] = p * (a + b);
            y[i] = q * (a - b);
        }
    }

    /** Sets (x, y) to (p (x - y), q (x + y)). */
    private static void mixCrosswise(float[] x, float[] y, float p, float q, int n) {
        for (int i = 0; i < n; i++) {
            float a = x[i];
            float b = y[i];
            x[i] = p * (a - b);
            y[i] = q * (a + b);
        }
    }
}
