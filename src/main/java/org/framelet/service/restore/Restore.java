package org.framelet.service.restore;

import java.util.List;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Shape;
import org.framelet.codec.media.Media;
import org.framelet.frames.FrameSpec;
import org.framelet.restoration.Method;
import org.framelet.restoration.Restoration;
import org.framelet.restoration.RestoreSettings;
import org.framelet.restoration.Restorer;
import org.framelet.restoration.SbiSettings;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Kernel;
import org.framelet.restoration.model.Mask;
import org.framelet.service.answer.Output;
import org.framelet.service.answer.Report;
import org.framelet.service.pipeline.Operation;
import org.framelet.service.pipeline.Plan;
import org.framelet.service.pipeline.Request;
import org.framelet.service.request.Input;
import org.framelet.service.request.Options;
import org.framelet.service.transform.FrameOption;

/** Denoises; with a mask or gaps also inpaints; with a blur or kernel also deblurs. */
public final class Restore implements Operation {
    @Override
    public String name() {
        return "restore";
    }

    @Override
    public List<String> parts() {
        return List.of("data", "mask", "kernel");
    }

    @Override
    public Plan plan(Request request) {
        Input data = request.data();
        Shape shape = data.shape();
        RestoreSettings settings = settings(request);
        Boundary boundary = request.options().choice("boundary", Boundary.OPEN);
        Blur blur = Blur.read(request, shape);
        Losses losses = Losses.read(request, data);
        Output output = request.output(data, shape);
        Cost cost = Restorer.cost(
                shape,
                data.header().precision(),
                blur.rows(),
                blur.columns(),
                losses.areMarked() || data.mayHaveGaps(),
                settings,
                request.limits().threads());
        return new Plan(cost.plus(blur.cost()).plus(Losses.cost(shape)), execution -> {
            Report report = new Report();
            Kernel kernel = blur.source().kernel(report, execution);
            Media media = data.decode(execution);
            Mask mask = losses.mask(media, report, execution);
            Media kept = losses.fromAlpha() ? media.withoutAlpha() : media;
            output.requireFits(kept);
            Restoration result =
                    Restorer.restore(media.samples(), new Degradation(kernel, mask, boundary), settings, execution);
            report.put("quality", settings.quality()).put("boundary", boundary);
            return output.answer(kept.withSamples(result.samples()), describe(result, report));
        });
    }

    private static RestoreSettings settings(Request request) {
        Options options = request.options();
        Options sbi = options.object("sbi");
        SbiSettings iteration = sbi == null
                ? SbiSettings.AUTOMATIC
                : new SbiSettings(
                        sbi.number("lambda"), sbi.number("mu"), sbi.integer("iterations"), sbi.integer("cgIterations"));
        request.requireIterations("sbi.iterations", iteration.iterations());
        request.requireIterations("sbi.cgIterations", iteration.cgIterations());
        return new RestoreSettings(
                options.number("noiseSigma"),
                options.choice("noise", RestoreSettings.DEFAULTS.noise()),
                options.choice("quality", RestoreSettings.DEFAULTS.quality()),
                options.choice("method", Method.class),
                options.choice("estimate", RestoreSettings.DEFAULTS.estimate()),
                FrameOption.read(options),
                options.integer("levels"),
                iteration);
    }

    private static Report describe(Restoration result, Report report) {
        FrameSpec frame = result.frame();
        return report.put("method", result.method())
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
