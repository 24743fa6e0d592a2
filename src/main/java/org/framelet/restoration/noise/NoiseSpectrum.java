package org.framelet.restoration.noise;

import java.util.Arrays;
import org.framelet.frames.fast.AxisBank;

/**
 * Stationary noise in one channel, as its variance by frequency: for an image that of the coefficients of an 8 by 8
 * DCT, and for a signal that in equal bands from zero to the Nyquist frequency. Immutable.
 */
public final class NoiseSpectrum {
    /** The side of the DCT. */
    public static final int BINS = AxisBank.PROFILE_BINS;

    /** Working data has a spread of some tens, so this is far below float rounding. It keeps quotients finite. */
    private static final double LEAST_VARIANCE = 1e-12;

    private final double[] variances;

    /** An image's variances are in row-major order, the vertical frequency first. */
    public NoiseSpectrum(double[] variances) {
        this.variances =
                Arrays.stream(variances).map(v -> Math.max(v, LEAST_VARIANCE)).toArray();
    }

    public static NoiseSpectrum white(double sigma) {
        double[] variances = new double[BINS * BINS];
        Arrays.fill(variances, sigma * sigma);
        return new NoiseSpectrum(variances);
    }

    /** White noise of one level in {@code channels} channels. */
    public static NoiseSpectrum[] white(double sigma, int channels) {
        NoiseSpectrum[] spectra = new NoiseSpectrum[channels];
        Arrays.fill(spectra, white(sigma));
        return spectra;
    }

    /** The same noises at {@code factor} times their amplitude. */
    public static NoiseSpectrum[] scaled(NoiseSpectrum[] spectra, double factor) {
        return Arrays.stream(spectra).map(spectrum -> spectrum.times(factor)).toArray(NoiseSpectrum[]::new);
    }

    public NoiseSpectrum times(double factor) {
        return new NoiseSpectrum(
                Arrays.stream(variances).map(v -> v * factor * factor).toArray());
    }

    /** For an image, the variance of one DCT coefficient. */
    public double variance(int coefficient) {
        return variances[coefficient];
    }

    /** For a signal, the mean variance over one of {@code bands} equal bands. */
    public double inBand(int band, int bands) {
        int from = (int) ((long) band * variances.length / bands);
        int to = Math.max(from + 1, (int) ((band + 1L) * variances.length / bands));
        return Arrays.stream(variances, from, to).sum() / (to - from);
    }

    /** The standard deviation of one sample. */
    public double sigma() {
        return Math.sqrt(Arrays.stream(variances).sum() / variances.length);
    }

    /** The level near a fifth of a cycle per sample, where deblurring gains the most and amplifies noise the most. */
    double sigmaAtMiddleFrequencies() {
        return isWhite() ? sigma() : Math.sqrt((variances[3] + variances[2 * BINS + 2] + variances[3 * BINS]) / 3);
    }

    public boolean isWhite() {
        return Arrays.stream(variances).allMatch(v -> v == variances[0]);
    }

    /** The variance after a separable filter, given how each of its factors spreads its energy over the bins. */
    public double through(double[] vertical, double[] horizontal) {
        double variance = 0;
        for (int u = 0; u < BINS; u++) {
            for (int v = 0; v < BINS; v++) {
                variance += vertical[u] * horizontal[v] * variances[u * BINS + v];
            }
        }
        return variance;
    }
}
