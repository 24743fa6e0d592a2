package org.framelet.service.restore;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Cost;
import org.framelet.array.Shape;
import org.framelet.codec.media.Media;
import org.framelet.frames.FrameSpec;
import org.framelet.restoration.Inspection;
import org.framelet.restoration.Restoration;
import org.framelet.restoration.Restorer;
import org.framelet.restoration.settings.RestoreSettings;
import org.framelet.service.answer.Output;
import org.framelet.service.answer.Report;
import org.framelet.service.pipeline.Operation;
import org.framelet.service.pipeline.Plan;
import org.framelet.service.pipeline.Request;
import org.framelet.service.request.Input;
import org.framelet.service.transform.FrameOption;

/** Repairs what it finds; with a mask or gaps also inpaints; with a blur or kernel also deblurs. */
public final class Restore implements Operation {
    /** The option {@code output}. */
    enum Wanted {
        RESULT,
        RESIDUAL,
        MASK
    }

    @Override
    public String name() {
        return "restore";
    }

    @Override
    public List<String> parts() {
        return RestoreRequest.PARTS;
    }

    @Override
    public Plan plan(Request request) {
        RestoreRequest asked = RestoreRequest.read(request);
        Input data = asked.data();
        Wanted wanted = request.options().choice("output", Wanted.RESULT);
        if (wanted == Wanted.MASK) {
            return planMask(
                    asked,
                    MaskAnswer.output(
                            request,
                            data,
                            data.header().format().isPicture()
                                    ? 1
                                    : data.shape().channels()));
        }
        Output output = request.output(data, data.shape());
        RestoreSettings settings = asked.settings();
        Cost cost = asked.outline().cost(settings, request.limits().threads());
        return new Plan(cost.plus(asked.partsCost()), execution -> {
            Report report = new Report();
            RestoreRequest.Loaded loaded = asked.load(report, execution);
            Media media = loaded.media();
            output.requireFits(media);
            Restoration result = Restorer.restore(media.samples(), loaded.degradation(), settings, execution);
            report.put("quality", settings.quality())
                    .put("boundary", asked.boundary())
                    .put("strength", settings.strength());
            describe(result, report);
            if (wanted == Wanted.RESULT) {
                Headroom.make(result, media, output, report);
            }
            return output.answer(
                    wanted == Wanted.RESIDUAL
                            ? Residual.of(media, result.samples(), output, report)
                            : media.withSamples(result.samples()),
                    report);
        });
    }

    /** The damaged samples are known from the diagnosis, so nothing is restored. */
    private static Plan planMask(RestoreRequest asked, Output output) {
        Shape shape = asked.data().shape();
        Cost cost = asked.outline().inspectionCost(asked.settings()).plus(new Cost(Float.BYTES * shape.size(), 0));
        return new Plan(cost.plus(asked.partsCost()), execution -> {
            Report report = new Report();
            RestoreRequest.Loaded loaded = asked.load(report, execution);
            Inspection inspection =
                    Restorer.inspect(loaded.media().samples(), loaded.degradation(), asked.settings(), execution);
            report.put("findings", Findings.of(inspection, shape, false)).warn(inspection.warnings());
            List<BitSet> marks = IntStream.range(0, shape.channels())
                    .mapToObj(inspection.damaged()::of)
                    .toList();
            return MaskAnswer.of(
                    marks, loaded.media().format().isPicture() ? shape.withChannels(1) : shape, output, report);
        });
    }

    private static void describe(Restoration result, Report report) {
        FrameSpec frame = result.frame();
        report.put("findings", Findings.of(result.inspection(), result.samples().shape(), true))
                .put("steps", result.inspection().steps())
                .put("method", result.method())
                .put("noiseSigma", result.noiseSigma())
                .put("channelSigmas", result.channelSigmas().length > 1 ? result.channelSigmas() : null)
                .put("noise", result.noise())
                .put("frame", frame == null ? null : FrameOption.write(frame))
                .put("levels", result.levels())
                .put("iterations", result.iterations())
                .put("parameters", result.parameters())
                .warn(result.warnings());
    }
}
