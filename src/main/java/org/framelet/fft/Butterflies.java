package org.framelet.fft;

import static org.framelet.array.Vectors.sumAndDifference;

/**
 * Small DFTs that run along whole rows, in place, on the rows {@code at}, {@code at + gap}, and so on. Each is split
 * into loops of at most four arrays and a dozen operations: the JIT leaves a longer loop scalar, and ten times slower.
 */
final class Butterflies {
    private static final float SIN_60 = (float) Math.sin(Math.PI / 3);
    private static final float COS_72 = (float) Math.cos(2 * Math.PI / 5);
    private static final float SIN_72 = (float) Math.sin(2 * Math.PI / 5);
    private static final float COS_144 = (float) Math.cos(4 * Math.PI / 5);
    private static final float SIN_144 = (float) Math.sin(4 * Math.PI / 5);

    private Butterflies() {}

    static void transform(int radix, float[][] re, float[][] im, int at, int gap, int n) {
        switch (radix) {
            case 2 -> {
                sumAndDifference(re[at], re[at + gap], n);
                sumAndDifference(im[at], im[at + gap], n);
            }
            case 3 -> {
                realThree(re[at], re[at + gap], re[at + 2 * gap], n);
                realThree(im[at], im[at + gap], im[at + 2 * gap], n);
            }
            case 4 -> {
                realFour(re[at], re[at + gap], re[at + 2 * gap], re[at + 3 * gap], n);
                realFour(im[at], im[at + gap], im[at + 2 * gap], im[at + 3 * gap], n);
            }
            default -> {
                realFive(re, at, gap, n);
                realFive(im, at, gap, n);
            }
        }
        // Each real transform left its cosine sums in the first half of its rows and its sine sums, reversed, after.
        for (int low = at + gap, high = at + (radix - 1) * gap; low < high; low += gap, high -= gap) {
            join(re[low], im[low], re[high], im[high], n);
        }
    }

    /**
     * Multiplies by {@code cos (1 + i tan)}. The usual four products do not reliably vectorise. This form loses nothing
     * at a right angle, where the tangent is huge but finite.
     */
    static void rotate(float[] re, float[] im, float cos, float tan, int n) {
        for (int k = 0; k < n; k++) {
            float x = re[k];
            float y = im[k];
            re[k] = cos * (x - tan * y);
            im[k] = cos * (y + tan * x);
        }
    }

    /** Sets (a, b) to (a - i b, a + i b). */
    private static void join(float[] aRe, float[] aIm, float[] bRe, float[] bIm, int n) {
        for (int k = 0; k < n; k++) {
            float ar = aRe[k];
            float ai = aIm[k];
            float br = bRe[k];
            float bi = bIm[k];
            aRe[k] = ar + bi;
            aIm[k] = ai - br;
            bRe[k] = ar - bi;
            bIm[k] = ai + br;
        }
    }

    private static void realThree(float[] x0, float[] x1, float[] x2, int n) {
        for (int k = 0; k < n; k++) {
            float a = x0[k];
            float b = x1[k];
            float c = x2[k];
            float sum = b + c;
            x0[k] = a + sum;
            x1[k] = a - 0.5f * sum;
            x2[k] = SIN_60 * (b - c);
        }
    }

    private static void realFour(float[] x0, float[] x1, float[] x2, float[] x3, int n) {
        for (int k = 0; k < n; k++) {
            float a = x0[k];
            float b = x1[k];
            float c = x2[k];
            float d = x3[k];
            float even = a + c;
            float odd = b + d;
            x0[k] = even + odd;
            x1[k] = a - c;
            x2[k] = even - odd;
            x3[k] = b - d;
        }
    }

    private static void realFive(float[][] x, int at, int gap, int n) {
        sumAndDifference(x[at + gap], x[at + 4 * gap], n);
        sumAndDifference(x[at + 2 * gap], x[at + 3 * gap], n);
        cosinesOfFive(x[at], x[at + gap], x[at + 2 * gap], n);
        sinesOfFive(x[at + 3 * gap], x[at + 4 * gap], n);
    }

    private static void cosinesOfFive(float[] x0, float[] x1, float[] x2, int n) {
        for (int k = 0; k < n; k++) {
            float a = x0[k];
            float outer = x1[k];
            float inner = x2[k];
            float sum = outer + inner;
            float middle = a + (COS_72 + COS_144) / 2 * sum;
            float spread = (COS_72 - COS_144) / 2 * (outer - inner);
            x0[k] = a + sum;
            x1[k] = middle + spread;
            x2[k] = middle - spread;
        }
    }

    private static void sinesOfFive(float[] x3, float[] x4, int n) {
        for (int k = 0; k < n; k++) {
            float inner = x3[k];
            float outer = x4[k];
            x3[k] = SIN_144 * (outer - SIN_72 / SIN_144 * inner);
            x4[k] = SIN_144 * (inner + SIN_72 / SIN_144 * outer);
        }
    }
}
