package org.framelet.fft;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;

/** Complex floats, with the real and imaginary parts apart so that loops over them vectorise. */
public record ComplexPlane(Plane real, Plane imag) {
    /** Rows that fill whole cache lines of the target when transposed, so that threads do not share lines. */
    private static final int TRANSPOSED_TOGETHER = 64;

    public ComplexPlane(int height, int width) {
        this(new Plane(height, width), new Plane(height, width));
    }

    public int height() {
        return real.height();
    }

    public int width() {
        return real.width();
    }

    public void transposeInto(ComplexPlane target, Execution execution) {
        int blocks = (height() + TRANSPOSED_TOGETHER - 1) / TRANSPOSED_TOGETHER;
        execution.forEach(2 * blocks, task -> {
            int from = task / 2 * TRANSPOSED_TOGETHER;
            int to = Math.min(height(), from + TRANSPOSED_TOGETHER);
            if (task % 2 == 0) {
                real.transposeInto(target.real, from, to);
            } else {
                imag.transposeInto(target.imag, from, to);
            }
        });
    }

    /** Sets this plane to {@code x y}, sample by sample; x may be this plane. */
    public void setProduct(ComplexPlane x, ComplexPlane y, Execution execution) {
        real.forEachRow(execution, row -> {
            System.arraycopy(x.real.row(row), 0, real.row(row), 0, width());
            System.arraycopy(x.imag.row(row), 0, imag.row(row), 0, width());
            multiplyRow(real.row(row), imag.row(row), y.real.row(row), y.imag.row(row), width());
        });
    }

    /** Sets this plane to {@code x y} for a real y; x may be this plane. */
    public void setProduct(ComplexPlane x, Plane y, Execution execution) {
        real.forEachRow(execution, row -> {
            Vectors.multiply(real.row(row), x.real.row(row), y.row(row), width());
            Vectors.multiply(imag.row(row), x.imag.row(row), y.row(row), width());
        });
    }

    /** Sets this plane to {@code a x + b y}; either may be this plane. */
    public void combine(float a, ComplexPlane x, float b, ComplexPlane y, Execution execution) {
        real.forEachRow(execution, row -> {
            Vectors.combine(real.row(row), a, x.real.row(row), b, y.real.row(row), width());
            Vectors.combine(imag.row(row), a, x.imag.row(row), b, y.imag.row(row), width());
        });
    }

    public void set(ComplexPlane source) {
        real.set(source.real);
        imag.set(source.imag);
    }

    private static void multiplyRow(float[] re, float[] im, float[] factorRe, float[] factorIm, int n) {
        for (int i = 0; i < n; i++) {
            float x = factorRe[i];
            float y = factorIm[i];
            float a = re[i];
            float b = im[i];
            re[i] = a * x - b * y;
            im[i] = a * y + b * x;
        }
    }
}
