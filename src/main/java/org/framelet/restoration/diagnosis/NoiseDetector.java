package org.framelet.restoration.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.framelet.array.Plane;
import org.framelet.restoration.domain.Domain;
import org.framelet.restoration.domain.Mosaic;
import org.framelet.restoration.domain.Phasor;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.model.Quantisation;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.noise.NoiseModel;
import org.framelet.restoration.noise.NoiseSpectrum;
import org.framelet.restoration.noise.PictureNoise;
import org.framelet.restoration.noise.Range;
import org.framelet.restoration.noise.SignalNoise;
import org.framelet.restoration.noise.WhiteEquivalent;
import org.framelet.restoration.settings.NoiseKind;
import org.framelet.restoration.settings.RestoreSettings;

/** Finds how noise entered the data, measures it there, and judges whether it is worth removing. */
final class NoiseDetector {
    /** Noise beyond this many working units has drowned everything, and more would only overflow floats. */
    private static final double MOST_NOISE = 1e4;

    /** Noise that is no more than this times the rounding of whole numbers would be rounded straight back in. */
    private static final double ROUNDING = 1.2;

    /** In an 8-bit picture, grain below this share of the range cannot be seen. */
    private static final double INVISIBLE = 0.005;

    /** Up to this share it is the grain that every good photograph has, if the scene's detail exceeds it by far. */
    private static final double USUAL_GRAIN = 0.015;

    private static final double FAR = 6.5;

    /** That of a scanned film's grain. */
    private static final double USUAL_TILT = 1.25;

    /** Evidence is thin if the noise may be this many times what is taken for certain. */
    private static final double UNCERTAIN = 1.5;

    /** A phase spans at least this share of its period. */
    private static final double FULL_TURN = 0.97;

    private NoiseDetector() {}

    static NoiseFinding examine(Subject subject) {
        Workpiece workpiece = subject.workpiece();
        List<Range> ranges = List.of(subject.ranges());
        if (workpiece.isConstant()) {
            return none(subject);
        }
        NoiseModel model = subject.noise();
        RestoreSettings settings = subject.settings();
        double whiteSigma = model.sigma();
        double error = subject.known().kernelError();
        if (needsWhite(subject) && settings.noiseSigma() == null && settings.noise() != NoiseKind.WHITE) {
            Quantisation jpeg = subject.quantisation();
            double step = jpeg == null ? 0 : jpeg.steps().get(0)[Quantisation.SIDE + 1] * workpiece.quantum();
            Kernel blur = subject.known().blur();
            whiteSigma = WhiteEquivalent.of(
                    model.noise(), subject.planes(), subject.isEightBit() ? blur : null, step, subject.execution());
        }
        return new NoiseFinding(
                model,
                subject.domain(),
                evidence(subject),
                !isNegligible(subject, model.sigma()),
                whiteSigma,
                ranges,
                workpiece.unit(),
                error == 0 ? 0 : error * WhiteEquivalent.slope(subject.planes()));
    }

    static NoiseFinding none(Subject subject) {
        return new NoiseFinding(
                NoiseModel.white(0, subject.ranges().length),
                Domain.PLAIN,
                Evidence.FAINT,
                false,
                0,
                List.of(subject.ranges()),
                1);
    }

    /** A blur is linear only in the data's own scale, and the iterative solvers weigh all frequencies alike. */
    private static boolean needsWhite(Subject subject) {
        return subject.settings()
                .treatsNoiseAsWhite(subject.workpiece().shape(), subject.known().blur() != null);
    }

    private static Evidence evidence(Subject subject) {
        NoiseModel model = subject.noise();
        if (Objects.equals(subject.settings().noiseSigma(), 0.0) || isNegligible(subject, model.suspected())) {
            return Evidence.FAINT;
        }
        return model.suspected() > UNCERTAIN * model.sigma() || isNegligible(subject, model.sigma())
                ? Evidence.THIN
                : Evidence.CLEAR;
    }

    /** Grain is left alone only unasked: naming a model, a method or a higher strength asks for its removal. */
    private static boolean isNegligible(Subject subject, double sigma) {
        RestoreSettings settings = subject.settings();
        if (settings.noiseSigma() != null || sigma == 0) {
            return sigma == 0;
        }
        boolean unasked = settings.noise() == NoiseKind.AUTO && settings.strength() <= 1 && !settings.describesDamage();
        return (!subject.noise().noise().varies()
                        && sigma < ROUNDING * subject.workpiece().roundingNoise())
                || (unasked && isFaint(subject, sigma));
    }

    private static boolean isFaint(Subject subject, double sigma) {
        if (!subject.isPicture() || !subject.isEightBit() || subject.domain() != Domain.PLAIN) {
            return false;
        }
        double share = sigma
                / Arrays.stream(subject.ranges()).mapToDouble(Range::span).max().orElseThrow();
        // Coarse grain shows more than fine. JPEG makes all grain look coarse.
        NoiseSpectrum spectrum = subject.noise().noise().spectrum(0);
        double coarseness = subject.quantisation() != null ? 1 : Math.max(1, spectrum.tilt() / USUAL_TILT);
        return share * coarseness < INVISIBLE
                || (share < USUAL_GRAIN && subject.noise().sceneContrast() > FAR * coarseness);
    }

    /** The domain that is named, or else evident. */
    static Domain domain(Subject subject) {
        RestoreSettings settings = subject.settings();
        NoiseKind kind = settings.noise();
        if (subject.planes().length > 1 || needsWhite(subject)) {
            return Domain.PLAIN;
        }
        Plane plane = subject.planes()[0];
        boolean open = kind == NoiseKind.AUTO && settings.noiseSigma() == null && subject.isPicture();
        Optional<Phasor> turn = turn(subject);
        if (kind == NoiseKind.PHASE) {
            Range range = subject.ranges()[0];
            Phasor own =
                    new Phasor(range.least(), range.span() + subject.workpiece().quantum());
            return turn.filter(usual -> range.span() > FULL_TURN * usual.period() || !own.wraps(plane))
                    .orElse(own);
        }
        if (open
                && subject.workpiece().quantum() == 0
                && turn.isPresent()
                && subject.ranges()[0].span() > FULL_TURN * turn.get().period()
                && turn.get().wraps(plane)) {
            return turn.get();
        }
        boolean mosaic = kind == NoiseKind.MOSAIC || (open && subject.quantisation() == null && Mosaic.isIn(plane));
        return mosaic ? Mosaic.of(plane) : Domain.PLAIN;
    }

    /** The turn in radians or degrees, about zero or from it, in which all samples lie. */
    private static Optional<Phasor> turn(Subject subject) {
        Range range = subject.ranges()[0];
        double zero = subject.workpiece().zero(0);
        return DoubleStream.of(2 * Math.PI, 360)
                .map(period -> period / subject.workpiece().unit())
                .filter(period -> subject.workpiece().quantum() == 0)
                .boxed()
                .flatMap(period -> Stream.of(new Phasor(zero - period / 2, period), new Phasor(zero, period)))
                .filter(turn -> range.least() > turn.start() - 1e-4 * turn.period()
                        && range.most() < turn.start() + 1.0001 * turn.period())
                .findFirst();
    }

    /** The noise as far as the caller states it and the data shows it. */
    static NoiseModel measure(Subject subject) {
        RestoreSettings settings = subject.settings();
        Double stated = settings.noiseSigma();
        if (stated == null) {
            return estimate(
                    subject,
                    needsWhite(subject) && settings.noise() != NoiseKind.WHITE ? NoiseKind.AUTO : settings.noise());
        }
        double sigma = Math.min(stated / subject.workpiece().unit(), MOST_NOISE);
        if (subject.domain() instanceof Phasor phasor) {
            sigma /= Math.sqrt(2) * phasor.slope();
        }
        boolean white = sigma == 0
                || needsWhite(subject)
                || settings.noise() == NoiseKind.AUTO
                || settings.noise() == NoiseKind.WHITE;
        return white
                ? NoiseModel.white(
                        sigma,
                        subject.domain().shapeOf(subject.workpiece().shape()).channels())
                : estimate(subject, settings.noise()).scaledTo(sigma);
    }

    private static NoiseModel estimate(Subject subject, NoiseKind kind) {
        Plane first = subject.planes()[0];
        if (subject.domain() instanceof Mosaic mosaic) {
            NoiseModel greens =
                    estimate(subject, new Plane[] {mosaic.greens(first, subject.execution())}, NoiseKind.MOSAIC);
            return greens.sigma() == 0
                    ? greens
                    : greens.scaledTo(
                            greens.sigma() * mosaic.overGreens(greens.noise().varies()));
        }
        if (subject.domain() instanceof Phasor phasor) {
            // The cosine and sine of fringes are texture everywhere, but the angle's own noise is plain between its
            // wraps.
            double sigma = phasor.noise(first) / (Math.sqrt(2) * phasor.slope());
            return NoiseModel.white(sigma, 2);
        }
        if (first.height() > 1) {
            return estimate(subject, subject.planes(), kind);
        }
        List<NoiseModel> lines = IntStream.range(0, subject.planes().length)
                .mapToObj(k -> SignalNoise.measure(subject.planes()[k], subject.ranges()[k], kind, subject.execution()))
                .toList();
        return lines.size() == 1
                ? lines.get(0)
                : NoiseModel.white(
                        lines.stream().mapToDouble(NoiseModel::sigma).max().orElseThrow(), lines.size());
    }

    private static NoiseModel estimate(Subject subject, Plane[] planes, NoiseKind kind) {
        Range[] ranges = kind == NoiseKind.MOSAIC ? new Range[] {Range.of(planes[0])} : subject.ranges();
        return PictureNoise.measure(
                planes,
                ranges,
                new PictureNoise.Expectation(
                        kind,
                        subject.workpiece().zero(),
                        subject.quantisation() != null,
                        subject.settings().calibration()),
                subject.execution());
    }
}
