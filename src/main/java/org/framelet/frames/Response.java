package org.framelet.frames;

/** The DFT of a periodic filter, {@code H[n] = sum h[k] exp(-2 pi i n k / N)} for n = 0..N-1. Never modified. */
public record Response(double[] real, double[] imag) {
    public int length() {
        return real.length;
    }
}
