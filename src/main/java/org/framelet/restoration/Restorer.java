package org.framelet.restoration;

import java.util.List;
import java.util.stream.Stream;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.plan.Choices;
import org.framelet.restoration.plan.Task;
import org.framelet.restoration.plan.WorstCase;
import org.framelet.restoration.settings.RestoreSettings;
import org.jspecify.annotations.Nullable;

/** Restores an image or a signal: for each group of channels it makes a diagnosis, plans from it, and runs the plan. */
public final class Restorer {
    /** The part of the progress that goes to the diagnosis. */
    private static final double DIAGNOSIS = 0.03;

    private static final Cost FIXED = new Cost(1 << 20, 0);
    private static final double SECONDS_TO_EXAMINE = 3e-8;

    private final Samples data;
    private final Degradation known;
    private final RestoreSettings settings;
    private final Inspector inspector;
    private @Nullable Samples result;

    private Restorer(Samples data, Degradation degradation, RestoreSettings settings) {
        Kernel blur = degradation.blur();
        if (blur != null) {
            blur.requireFits(data.shape());
            // A line lies along the planes' rows, and a kernel of one sample changes nothing.
            blur = blur.rows() * blur.columns() == 1
                    ? null
                    : settings.treatsAsLine(data.shape()) && blur.rows() > 1 ? blur.transposed() : blur;
        }
        settings.requireSuits(data.shape());
        this.data = data;
        this.known = new Degradation(
                blur, degradation.mask(), degradation.boundary(), degradation.excluded(), degradation.quantisation());
        this.settings = settings;
        this.inspector = new Inspector(known, settings);
    }

    /**
     * What a request says of its data before a sample is read.
     *
     * @param kernelRows with {@code kernelColumns}, the size of the blur: 1 by 1 for none
     * @param integral whether the samples can only be whole numbers
     */
    public record Outline(
            Shape shape,
            Samples.Precision precision,
            int kernelRows,
            int kernelColumns,
            boolean mayHaveGaps,
            boolean integral) {
        /** One for each way in which the channels may be grouped. */
        private Stream<Task> tasks(RestoreSettings settings) {
            settings.requireSuits(shape);
            Shape single = settings.treatsAsLine(shape) ? Shape.signal(shape.planeSize(), 1) : shape.withChannels(1);
            return Stream.of(single, shape)
                    .limit(ChannelGroups.mayBeColour(shape, settings) ? 2 : 1)
                    .map(group -> new Task(
                            group,
                            kernelRows,
                            kernelColumns,
                            Boundary.OPEN,
                            mayHaveGaps ? 0.1 : 0,
                            0,
                            integral ? 1 : 0,
                            settings));
        }
    }

    /** What {@link #restore} will take at most; settings that do not suit the shape are refused here already. */
    public static Cost cost(Outline data, RestoreSettings settings, int threads) {
        Shape shape = data.shape;
        long resultBytes = data.precision.bytes() * shape.size();
        List<Cost> costs = data.tasks(settings)
                .map(task -> {
                    Cost group = WorstCase.of(task, threads);
                    int groups = shape.channels() / task.shape().channels();
                    // The result of a single group is made only when all but one set of its planes are free again.
                    long bytes = groups > 1
                            ? resultBytes + group.bytes()
                            : Math.max(group.bytes(), resultBytes + WorstCase.examining(task));
                    return new Cost(bytes, groups * group.seconds());
                })
                .toList();
        return masks(shape)
                .plus(new Cost(
                        costs.stream().mapToLong(Cost::bytes).max().orElseThrow(),
                        costs.get(0).seconds()));
    }

    /** What {@link #inspect} will take at most. */
    public static Cost inspectionCost(Outline data, RestoreSettings settings) {
        return masks(data.shape)
                .plus(new Cost(
                        data.tasks(settings)
                                .mapToLong(WorstCase::examining)
                                .max()
                                .orElseThrow(),
                        0));
    }

    /** The few sets of bits that mark gaps, impulses and kept samples, and the time of the diagnosis. */
    private static Cost masks(Shape shape) {
        return FIXED.plus(new Cost(shape.size() / 2, SECONDS_TO_EXAMINE * (double) shape.size()));
    }

    /** Says what is wrong, and what {@link #restore} would do about it. */
    public static Inspection inspect(
            Samples data, Degradation degradation, RestoreSettings settings, Execution execution) {
        Restorer restorer = new Restorer(data, degradation, settings);
        ChannelGroups groups = ChannelGroups.of(data, restorer.known, settings, execution);
        for (int i = 0; i < groups.workpieces().size(); i++) {
            Workpiece workpiece = groups.workpieces().get(i);
            restorer.inspector.examine(
                    workpiece,
                    groups.channelsOf(workpiece, data.shape()),
                    execution.step(i, groups.workpieces().size()));
        }
        return restorer.inspector.inspection();
    }

    public static Restoration restore(
            Samples data, Degradation degradation, RestoreSettings settings, Execution execution) {
        return new Restorer(data, degradation, settings).run(execution);
    }

    private Restoration run(Execution execution) {
        execution.progress("estimate", 0);
        ChannelGroups groups = ChannelGroups.of(data, known, settings, execution);
        Choices choices = new Choices();
        NoiseTreated treated = new NoiseTreated(data.shape(), settings, known.blur() != null);
        for (int i = 0; i < groups.workpieces().size(); i++) {
            Execution part = execution.step(i, groups.workpieces().size());
            Workpiece workpiece = groups.workpieces().get(i);
            int[] channels = groups.channelsOf(workpiece, data.shape());
            Inspector.Decision decision = inspector.examine(workpiece, channels, part.part(0, DIAGNOSIS));
            treated.add(decision.diagnosis().noise(), decision.plan(), channels);
            decision.plan().run(decision.workpiece(), known, choices, this::result, part.part(DIAGNOSIS, 1));
        }
        for (int channel = 0; channel < data.shape().channels(); channel++) {
            for (int i = 0; groups.equal() && channel > 0 && i < data.shape().planeSize(); i++) {
                result().set(channel, i, result().get(0, i));
            }
            int own = channel;
            known.excluded().of(channel).stream().forEach(i -> result().set(own, i, data.get(own, i)));
        }
        Inspection inspection = inspector.inspection();
        return new Restoration(
                result(),
                inspection,
                settings.methodFor(data.shape()),
                treated.sigma(),
                treated.sigmas(),
                treated.kind(),
                choices.frame(),
                choices.levels(),
                choices.iterations(),
                choices.parameters(),
                Stream.concat(inspection.warnings().stream(), choices.warnings().stream())
                        .toList());
    }

    /** Made when it is first written, by which time a picture's working planes are mostly free again. */
    private Samples result() {
        if (result == null) {
            result = Samples.zeros(data.shape(), data.precision());
        }
        return result;
    }
}
