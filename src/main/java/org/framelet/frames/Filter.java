package org.framelet.frames;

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
                out[2 * l] = 0.5 * ((re[l] * ar + im[l] * ai) + (re[m] * br + im[m] * bi));
                out[2 * l + 1] = 0.5 * ((re[l] * ai - im[l] * ar) + (re[m] * bi - im[m] * br));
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
        unfoldPart(in, 0, sides == Sides.NEGATIVE ? 1 : half, out);
        unfoldPart(in, half, sides == Sides.POSITIVE ? 1 : half, out);
    }

    /** Adds a whole line times the response at frequency k, each part of the response weighted, to {@code out}. */
    void addLine(int k, double realWeight, double imagWeight, double[] in, double[] out) {
        double re = realWeight * response.real()[k];
        double im = imagWeight * response.imag()[k];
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
            out[2 * l] += 0.5 * (re[m] * in[2 * m] + im[m] * in[2 * m + 1]);
            out[2 * l + 1] += 0.5 * (re[m] * in[2 * m + 1] - im[m] * in[2 * m]);
        }
    }

    private void unfoldPart(double[] in, int start, int count, double[] out) {
        double[] re = response.real();
        double[] im = response.imag();
        for (int l = 0, m = start; l < count; l++, m++) {
            double real = in[2 * l];
            double imag = in[2 * l + 1];
            out[2 * m] += re[m] * real - im[m] * imag;
            out[2 * m + 1] += re[m] * imag + im[m] * real;
        }
    }
}
