package org.framelet.array;

/** Loops over the first {@code n} floats of arrays, in the form that the JIT vectorises. A result may be an operand. */
public final class Vectors {
    private Vectors() {}

    /** {@code out = a x + b y} */
    public static void combine(float[] out, float a, float[] x, float b, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    /** {@code out = w[at] x0 + w[at + 1] x1 + w[at + 2] x2 + w[at + 3] x3} */
    public static void setFour(float[] out, float[] w, int at, float[] x0, float[] x1, float[] x2, float[] x3, int n) {
        float a = w[at];
        float b = w[at + 1];
        float c = w[at + 2];
        float d = w[at + 3];
        for (int i = 0; i < n; i++) {
            out[i] = a * x0[i] + b * x1[i] + c * x2[i] + d * x3[i];
        }
    }

    /** As {@link #setFour}, but adds to {@code out}. */
    public static void addFour(float[] out, float[] w, int at, float[] x0, float[] x1, float[] x2, float[] x3, int n) {
        float a = w[at];
        float b = w[at + 1];
        float c = w[at + 2];
        float d = w[at + 3];
        for (int i = 0; i < n; i++) {
            out[i] += a * x0[i] + b * x1[i] + c * x2[i] + d * x3[i];
        }
    }

    /** {@code (x, y) = (x + y, x - y)} */
    public static void sumAndDifference(float[] x, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            float a = x[i];
            float b = y[i];
            x[i] = a + b;
            y[i] = a - b;
        }
    }

    /** The sum, in double precision. Sums are never vectorised, so add rows together first. */
    public static double sum(float[] x, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += x[i];
        }
        return sum;
    }

    /** {@code out = a x} */
    public static void scale(float[] out, float a, float[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a * x[i];
        }
    }

    /** {@code out = x + y} */
    public static void add(float[] out, float[] x, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + y[i];
        }
    }

    /** {@code out = x + y + z} */
    public static void add(float[] out, float[] x, float[] y, float[] z, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + y[i] + z[i];
        }
    }

    /** {@code out = x y} */
    public static void multiply(float[] out, float[] x, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] * y[i];
        }
    }

    /** {@code out += x y} */
    public static void addProduct(float[] out, float[] x, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += x[i] * y[i];
        }
    }

    /** {@code out = x^2 + y^2} */
    public static void power(float[] out, float[] x, float[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] * x[i] + y[i] * y[i];
        }
    }

    /** {@code max(x, 0)} for a finite x, in a form that needs neither a branch nor {@link Math#max}'s care for NaN. */
    public static float positivePart(float x) {
        return 0.5f * (x + Math.abs(x));
    }
}
