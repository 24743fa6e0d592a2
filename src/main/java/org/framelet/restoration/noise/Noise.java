package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Noise as a denoiser is told of it.
 *
 * @param spectra one for each mixture of the basis
 * @param curve how all of them follow the brightness of the first mixture
 */
public record Noise(ChannelBasis basis, List<NoiseSpectrum> spectra, LevelCurve curve) {
    public static Noise white(double sigma, int channels) {
        return new Noise(
                ChannelBasis.usual(channels),
                Collections.nCopies(channels, NoiseSpectrum.white(sigma)),
                LevelCurve.FLAT);
    }

    public NoiseSpectrum spectrum(int mixture) {
        return spectra.get(mixture);
    }

    public boolean isWhite() {
        return spectra.stream().allMatch(NoiseSpectrum::isWhite);
    }

    public boolean varies() {
        return !curve.equals(LevelCurve.FLAT);
    }

    /** The deviation of each channel. */
    public double[] sigmas() {
        return basis.channelSigmas(
                spectra.stream().mapToDouble(s -> Math.pow(s.sigma(), 2)).toArray());
    }

    /** The root mean square of the channels' deviations. */
    public double sigma() {
        return Math.sqrt(Arrays.stream(sigmas()).map(s -> s * s).sum() / spectra.size());
    }

    /** This noise at {@code factor} times its amplitude. */
    public Noise times(double factor) {
        return with(mixture -> spectrum(mixture).times(factor));
    }

    /** What is left of this noise in the means of 2 by 2 pixels. */
    public Noise halved() {
        return with(mixture -> spectrum(mixture).halved());
    }

    /** This noise with other spectra. */
    public Noise with(IntFunction<NoiseSpectrum> spectrum) {
        return new Noise(
                basis, IntStream.range(0, spectra.size()).mapToObj(spectrum).toList(), curve);
    }
}
