package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.model.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The noise of one channel, or of red, green and blue together, as far as the caller states it and the data shows it.
 * Building the model stabilises the planes in place if their noise depends on the signal; {@link #finish} undoes that.
 * A plane of one row is a signal, and NaN marks a missing sample.
 */
public final class NoiseModel {
    /** Whether the noise has a property. */
    public enum Assumption {
        NO,
        IF_EVIDENT,
        YES
    }

    private final Range[] ranges;
    private final @Nullable Stabiliser[] stabilisers;
    private final double[] sigmas;
    private final NoiseSpectrum[] spectra;
    private boolean measurable = true;

    private NoiseModel(Plane[] planes) {
        this.ranges = Arrays.stream(planes).map(Range::of).toArray(Range[]::new);
        this.stabilisers = new Stabiliser[planes.length];
        this.sigmas = new double[planes.length];
        this.spectra = NoiseSpectrum.white(0, planes.length);
    }

    /** Models the noise, at the level {@code sigma} if the caller states one. */
    public static NoiseModel of(
            Plane[] planes,
            @Nullable Double sigma,
            Assumption correlated,
            Assumption signalDependent,
            Execution execution) {
        NoiseModel model = new NoiseModel(planes);
        if (sigma == null || (sigma > 0 && (correlated != Assumption.NO || signalDependent != Assumption.NO))) {
            model.estimate(planes, correlated, signalDependent, execution);
        }
        if (sigma != null) {
            model.scaleTo(sigma);
        }
        return model;
    }

    private void estimate(Plane[] planes, Assumption assumed, Assumption signalDependent, Execution execution) {
        Assumption correlated = assumed;
        for (int channel = 0; channel < planes.length; channel++) {
            Plane plane = planes[channel];
            Blocks blocks = Blocks.find(plane, ranges[channel]);
            if (blocks.noiseless()) {
                continue;
            }
            if (!blocks.suffice()) {
                OptionalDouble fitted = LocalFits.sigma(plane);
                measurable &= fitted.isPresent();
                sigmas[channel] = fitted.orElse(0);
                continue;
            }
            Survey survey = blocks.survey(plane, execution);
            Stabiliser stabiliser = signalDependent == Assumption.NO
                    ? null
                    : Stabiliser.fit(survey, signalDependent == Assumption.YES).orElse(null);
            if (stabiliser != null) {
                // Heavy compression makes the variance jump with brightness; stabilising that can hide the correlation.
                if (correlated == Assumption.IF_EVIDENT && survey.looksCorrelated()) {
                    correlated = Assumption.YES;
                }
                stabilisers[channel] = stabiliser;
                stabiliser.apply(plane, execution);
                survey = blocks.survey(plane, execution);
            }
            sigmas[channel] = survey.whiteSigma();
            spectra[channel] = spectrum(survey, correlated);
        }
        if (planes.length == OpponentColour.CHANNELS) {
            estimateInOpponentColours(planes, correlated, execution);
        } else if (spectra[0].isWhite()) {
            spectra[0] = NoiseSpectrum.white(sigmas[0]);
        }
        if (isCorrelated()) {
            Arrays.fill(sigmas, rootMeanSquare(spectra));
        }
    }

    /** Demosaicing and compression treat luminance and colour differently, so each is measured for itself. */
    private void estimateInOpponentColours(Plane[] planes, Assumption correlated, Execution execution) {
        Arrays.fill(spectra, NoiseSpectrum.white(sigma()));
        Blocks blocks = Blocks.find(planes[1], ranges[1]).completeIn(planes[0]).completeIn(planes[2]);
        if (blocks.height() > 1 && blocks.suffice() && !blocks.noiseless()) {
            for (int channel = 0; channel < planes.length; channel++) {
                spectra[channel] = spectrum(
                        new ImageSurvey(planes, OpponentColour.weights(channel), blocks.corners(), execution),
                        correlated);
            }
        }
    }

    private static NoiseSpectrum spectrum(Survey survey, Assumption correlated) {
        boolean byFrequency =
                correlated == Assumption.YES || (correlated == Assumption.IF_EVIDENT && survey.looksCorrelated());
        return byFrequency ? survey.spectrum() : NoiseSpectrum.white(survey.whiteSigma());
    }

    private void scaleTo(double sigma) {
        double found = rootMeanSquare(spectra);
        for (int channel = 0; channel < spectra.length; channel++) {
            spectra[channel] = sigma() > 0 ? spectra[channel].times(sigma / found) : NoiseSpectrum.white(sigma);
        }
        Arrays.fill(sigmas, sigma);
    }

    /**
     * White noise of the level that the iterative solvers should assume for whatever noise the planes have, which are
     * left unchanged. It errs upwards: deblurring with too low a level amplifies the noise, and with too high a one
     * only loses some sharpness.
     *
     * @param quantum the distance between whole numbers of the data, or 0 if it has other values
     */
    public static NoiseModel equivalentWhite(
            Plane[] planes, @Nullable Kernel blur, double quantum, Execution execution) {
        Plane[] copies = Arrays.stream(planes).map(Plane::copy).toArray(Plane[]::new);
        NoiseModel model = of(copies, null, Assumption.IF_EVIDENT, Assumption.IF_EVIDENT, execution);
        double level = Arrays.stream(model.spectra)
                .mapToDouble(NoiseSpectrum::sigmaAtMiddleFrequencies)
                .max()
                .orElseThrow();
        level *= Arrays.stream(model.stabilisers)
                .filter(Objects::nonNull)
                .mapToDouble(Stabiliser::noisierSide)
                .max()
                .orElse(1);
        if (blur != null) {
            float[] luminance = planes.length == 1 ? new float[] {1} : OpponentColour.weights(0);
            double atZeros = KernelZeros.sigma(planes, luminance, blur, execution);
            // For white noise the two agree. An excess is compression error, which is concentrated where the detail is.
            level += atZeros > 1.15 * level ? 1.6 * (atZeros - level) : 0;
            // A mild blur has no zeros to measure at. JPEG's error lies in the luminance, which all channels share.
            level = Math.max(
                    level, quantum > 0 ? 0.6 * Math.sqrt(planes.length) * Compression.step(planes, quantum) : 0);
        }
        Arrays.fill(model.stabilisers, null);
        Arrays.fill(model.spectra, NoiseSpectrum.white(level));
        Arrays.fill(model.sigmas, level);
        return model;
    }

    /** The root mean square of the channels' levels; for signal-dependent noise, at the data's mean. */
    public double sigma() {
        return Math.sqrt(Arrays.stream(sigmas).map(sigma -> sigma * sigma).sum() / sigmas.length);
    }

    public double sigma(int channel) {
        return sigmas[channel];
    }

    /**
     * The noise as a denoiser should assume it: for colour, that of the opponent channels. Correlated noise is
     * overstated a little, because neighbouring coefficients then err together and averaging removes less of it.
     */
    public NoiseSpectrum[] spectra() {
        return Arrays.stream(spectra)
                .map(spectrum -> spectrum.isWhite() ? spectrum : spectrum.times(1.1))
                .toArray(NoiseSpectrum[]::new);
    }

    public boolean isCorrelated() {
        return !Arrays.stream(spectra).allMatch(NoiseSpectrum::isWhite);
    }

    public boolean isSignalDependent() {
        return Arrays.stream(stabilisers).anyMatch(Objects::nonNull);
    }

    /** False if there were too few samples to estimate from, in which case the level is 0. */
    public boolean isMeasurable() {
        return measurable;
    }

    /**
     * Takes denoised planes back to the data's scale.
     *
     * @param unclip whether to undo the bias of noise that was cut off at black or white
     */
    public void finish(Plane[] planes, boolean unclip, Execution execution) {
        for (int channel = 0; channel < planes.length; channel++) {
            Stabiliser stabiliser = stabilisers[channel];
            if (stabiliser != null) {
                stabiliser.undo(planes[channel], sigmas[channel], execution);
            } else if (unclip && sigmas[channel] > 0) {
                Clipping.undo(planes[channel], ranges[channel], sigmas[channel], execution);
            }
        }
    }

    private static double rootMeanSquare(NoiseSpectrum[] spectra) {
        return Math.sqrt(Arrays.stream(spectra)
                        .mapToDouble(spectrum -> Math.pow(spectrum.sigma(), 2))
                        .sum()
                / spectra.length);
    }
}
