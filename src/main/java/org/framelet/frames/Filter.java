package org.framelet.frames;

import org.jspecify.annotations.Nullable;

/** A response on one line of a spectrum, with decimation by two. Lines interleave real and imaginary parts. */
record Filter(Response response, Sides sides) {
    /** Where a response may differ from zero. Either half includes the frequencies 0 and pi. */
    enum Sides {
        BOTH,
        POSITIVE,
        NEGATIVE
    }

    /** Correlates and decimates: {@code out[l] = (conj H[l] in[l] + conj H[l + n/2] in[l + n/2]) / 2}; out is zero. */
    void fold(double[] in, double[] out) {
        double[] re = response.real();
        double[] im = response.imag();
        int half = re.length / 2;
        if (sides == Sides.BOTH) {
            for (int l = 0, m = half; l < half; l++, m++) {
                double ar = in[2 * l];
                double ai = in[2 * l + 1];
                double br = in[2 * m];
                double bi = in[2 * m + 1];
                double real = (re[l] * ar + im[l] * ai) + (re[m] * br + im[m] * bi);
                double imag = (re[l] * ai - im[l] * ar) + (re[m] * bi - im[m] * br);
                out[2 * l] = 0.5 * real;
                out[2 * l + 1] = 0.5 * imag;
            }
            return;
        }
        int start = sides == Sides.POSITIVE ? 0 : half;
        foldPart(in, start, half, out);
        foldPart(in, half - start, 1, out);
    }

    /** Upsamples, filters and adds: {@code out[l] += H[l] in[l mod n/2]}. */
    void unfold(double[] in, double[] out) {
        int half = response.length() / 2;
        if (sides != Sides.BOTH) {
            unfoldPart(in, 0, sides == Sides.NEGATIVE ? 1 : half, out);
            unfoldPart(in, half, sides == Sides.POSITIVE ? 1 : half, out);
            return;
        }
        double[] re = response.real();
        double[] im = response.imag();
        for (int l = 0, m = half; l < half; l++, m++) {
            double real = in[2 * l];
            double imag = in[2 * l + 1];
            double lr = re[l];
            double li = im[l];
            double mr = re[m];
            double mi = im[m];
            out[2 * l] += lr * real - li * imag;
            out[2 * l + 1] += lr * imag + li * real;
            out[2 * m] += mr * real - mi * imag;
            out[2 * m + 1] += mr * imag + mi * real;
        }
    }

    /** {@link #fold} across lines: {@code out} becomes line k of the result. A null {@code alias} is zero. */
    void foldLines(int k, double[] in, double @Nullable [] alias, double[] out) {
        double re = 0.5 * response.real()[k];
        double im = 0.5 * response.imag()[k];
        if (alias == null) {
            for (int at = 0; at < out.length; at += 2) {
                double real = in[at];
                double imag = in[at + 1];
                out[at] = re * real + im * imag;
                out[at + 1] = re * imag - im * real;
            }
            return;
        }
        double aliasRe = 0.5 * response.real()[k + response.length() / 2];
        double aliasIm = 0.5 * response.imag()[k + response.length() / 2];
        for (int at = 0; at < out.length; at += 2) {
            double ar = in[at];
            double ai = in[at + 1];
            double br = alias[at];
            double bi = alias[at + 1];
            out[at] = (re * ar + im * ai) + (aliasRe * br + aliasIm * bi);
            out[at + 1] = (re * ai - im * ar) + (aliasRe * bi - aliasIm * br);
        }
    }

    /** Adds a whole line, times a weight and the response at frequency k, to {@code out}. */
    void addLine(int k, double weight, double[] in, double[] out) {
        double re = weight * response.real()[k];
        double im = weight * response.imag()[k];
        for (int at = 0; at < out.length; at += 2) {
            double real = in[at];
            double imag = in[at + 1];
            out[at] += re * real - im * imag;
            out[at + 1] += re * imag + im * real;
        }
    }

    /** Filters, or correlates, at the same rate and adds: {@code out[l] += H[l] in[l]}. */
    void addProduct(double[] in, boolean conjugate, double[] out) {
        double sign = conjugate ? -1 : 1;
        for (int l = 0; l < response.length(); l++) {
            double re = response.real()[l];
            double im = sign * response.imag()[l];
            out[2 * l] += re * in[2 * l] - im * in[2 * l + 1];
            out[2 * l + 1] += re * in[2 * l + 1] + im * in[2 * l];
        }
    }

    private void foldPart(double[] in, int start, int count, double[] out) {
        double[] re = response.real();
        double[] im = response.imag();
        for (int l = 0, m = start; l < count; l++, m++) {
            double real = re[m] * in[2 * m] + im[m] * in[2 * m + 1];
            double imag = re[m] * in[2 * m + 1] - im[m] * in[2 * m];
            out[2 * l] += 0.5 * real;
            out[2 * l + 1] += 0.5 * imag;
        }
    }

    private void unfoldPart(double[] in, int start, int count, double[] out) {
        double[] re = response.real();
        double[] im = response.imag();
        for (int l = 0, m = start; l < count; l++, m++) {
            double real = in[2 * l];
            double imag = in[2 * l + 1];
            double mr = re[m];
            double mi = im[m];
            out[2 * m] += mr * real - mi * imag;
            out[2 * m + 1] += mr * imag + mi * real;
        }
    }
}
