package org.framelet.restoration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.restoration.Workpiece.Moments;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.noise.NoiseModel;
import org.framelet.restoration.noise.NoiseModel.Assumption;
import org.framelet.restoration.noise.OpponentColour;
import org.framelet.restoration.solve.Observation;
import org.jspecify.annotations.Nullable;

/** Restores an image or a signal: decides which channels go together, models their noise and runs the method. */
public final class Restorer {
    /** Three channels whose spreads differ more than this are not the colours of one picture. */
    private static final double MOST_COLOUR_IMBALANCE = 10;

    /** Noise beyond this many working units has drowned everything, and more would only overflow floats. */
    private static final double MOST_NOISE = 1e4;

    private final Samples data;
    private final Degradation degradation;
    private final RestoreSettings settings;
    private final Method method;
    private final boolean asLine;
    private final Choices choices;
    private @Nullable Samples result;

    private Restorer(Samples data, Degradation degradation, RestoreSettings settings) {
        this.data = data;
        this.degradation = degradation;
        this.settings = settings;
        this.method = settings.methodFor(data.shape());
        this.asLine = settings.treatsAsLine(data.shape());

        this.choices = new Choices(data.shape().channels());
    }

    /**
     * What {@link #restore} will take; settings that do not suit the shape are refused here already.
     *
     * @param kernelRows with {@code kernelColumns}, the size of the blur: 1 by 1 for none
     */
    public static Cost cost(
            Shape data,
            Samples.Precision precision,
            int kernelRows,
            int kernelColumns,
            boolean mayHaveGaps,
            RestoreSettings settings,
            int threads) {
        return new RestoreCost(data, precision, kernelRows, kernelColumns, mayHaveGaps, settings, threads).total();
    }

    public static Restoration restore(
            Samples data, Degradation degradation, RestoreSettings settings, Execution execution) {
        return new Restorer(data, degradation, settings).run(execution);
    }

    private Restoration run(Execution execution) {
        Kernel blur = degradation.blur();
        if (blur != null) {
            blur.requireFits(data.shape());
        }
        execution.progress("estimate", 0);
        Moments[] moments = new Moments[data.shape().channels()];
        execution.forEach(moments.length, channel -> moments[channel] = Moments.of(data, degradation.mask(), channel));
        boolean gray = isGrayInColour();
        List<int[]> groups = gray ? List.of(new int[] {0}) : groups(moments);
        for (int i = 0; i < groups.size(); i++) {
            restore(
                    groups.get(i),
                    new Workpiece(data, degradation.mask(), groups.get(i), moments),
                    execution.step(i, groups.size()));
        }
        for (int channel = 1; gray && channel < moments.length; channel++) {
            choices.sigma(channel, choices.sigma(0));
            for (int i = 0; i < data.shape().planeSize(); i++) {
                result().set(channel, i, result().get(0, i));
            }
        }
        return choices.report(result(), method);
    }

    /** Made when it is first written, by which time a picture's working planes are mostly free again. */
    private Samples result() {
        if (result == null) {
            result = Samples.zeros(data.shape(), data.precision());
        }
        return result;
    }

    /** Equal channels share their noise too, so treating them as colours would take it for signal. */
    private boolean isGrayInColour() {
        return IntStream.range(1, data.shape().channels())
                .allMatch(channel -> IntStream.range(0, data.shape().planeSize())
                        .allMatch(i -> {
                            boolean missing = degradation.mask().isMissing(0, i);
                            return missing == degradation.mask().isMissing(channel, i)
                                    && (missing || data.get(0, i) == data.get(channel, i));
                        }));
    }

    private List<int[]> groups(Moments[] moments) {
        double[] spreads =
                Arrays.stream(moments).mapToDouble(Moments::deviation).sorted().toArray();
        boolean colour = moments.length == OpponentColour.CHANNELS
                && !asLine
                && method != Method.SBI
                && spreads[2] < MOST_COLOUR_IMBALANCE * spreads[0];
        return colour
                ? List.of(new int[] {0, 1, 2})
                : IntStream.range(0, moments.length)
                        .mapToObj(channel -> new int[] {channel})
                        .toList();
    }

    private void restore(int[] channels, Workpiece workpiece, Execution execution) {
        Double stated = settings.noiseSigma();
        if (workpiece.isConstant()) {
            Arrays.stream(channels).forEach(channel -> choices.sigma(channel, stated == null ? 0 : stated));
            workpiece.storeConstant(result());
            return;
        }
        Plane[] planes = workpiece.load(asLine, execution);
        Kernel blur = blurOfPlanes();
        NoiseModel noise = noise(planes, workpiece, blur, execution);
        choices.noise(noise, channels, workpiece.unit());
        if (stated != null) {
            Arrays.stream(channels).forEach(channel -> choices.sigma(channel, stated));
        }
        for (int k = 0; k < planes.length && blur != null && degradation.boundary() == Boundary.ZERO; k++) {
            ZeroBoundary.brighten(planes[k], blur, workpiece.zero(k));
        }
        Observation observation = Observation.of(planes, blur, degradation.boundary(), execution);
        boolean clean = noise.sigma() == 0 && blur == null;
        Plane[] restored = method == Method.SBI
                ? new SbiPlan(settings, data.shape()).run(observation, noise.sigma(), workpiece, choices, execution)
                : new PriorPlan(settings, method, observation, noise, choices)
                        .run(workpiece.roundingNoise(), execution);
        noise.finish(restored, blur == null && method != Method.SBI, execution);
        workpiece.store(restored, clean && settings.sbi().equals(SbiSettings.AUTOMATIC), result(), execution);
    }

    /** The kernel as the planes need it, or null if it changes nothing. */
    private @Nullable Kernel blurOfPlanes() {
        Kernel blur = degradation.blur();
        if (blur == null || blur.rows() * blur.columns() == 1) {
            return null;
        }
        return asLine && blur.rows() > 1 ? blur.transposed() : blur;
    }

    private NoiseModel noise(Plane[] planes, Workpiece workpiece, @Nullable Kernel blur, Execution execution) {
        Double stated = settings.noiseSigma();
        NoiseKind kind = settings.noise();
        // A blur is linear only in the data's own scale, and the iterative solvers weigh all frequencies alike.
        boolean whiteOnly =
                blur != null || method == Method.SBI || (!asLine && data.shape().rows() == 1);
        if (whiteOnly && kind != NoiseKind.AUTO && kind != NoiseKind.WHITE) {
            choices.warn(
                    "the noise is treated as white: other kinds do not apply with a blur, to sbi, or to patches of one row");
        }
        if (whiteOnly && stated == null && kind != NoiseKind.WHITE) {
            return NoiseModel.equivalentWhite(planes, blur, workpiece.quantum(), execution);
        }
        Assumption unstated = kind == NoiseKind.AUTO && stated == null ? Assumption.IF_EVIDENT : Assumption.NO;
        boolean correlated = !whiteOnly && (kind == NoiseKind.CORRELATED || kind == NoiseKind.CAMERA);
        boolean poisson = !whiteOnly && (kind == NoiseKind.POISSON || kind == NoiseKind.CAMERA);
        NoiseModel noise = NoiseModel.of(
                planes,
                stated == null ? null : Math.min(stated / workpiece.unit(), MOST_NOISE),
                correlated ? Assumption.YES : unstated,
                poisson ? Assumption.YES : unstated,
                execution);
        // Noise that is no more than the rounding of whole numbers would be rounded straight back in.
        if (stated == null
                && noise.isMeasurable()
                && !noise.isSignalDependent()
                && noise.sigma() < 1.2 * workpiece.roundingNoise()) {
            return NoiseModel.of(planes, 0.0, Assumption.NO, Assumption.NO, execution);
        }
        return noise;
    }
}
