package org.framelet.restoration;

import java.util.List;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.frames.PacketFrame;
import org.framelet.restoration.denoise.Denoiser;
import org.framelet.restoration.denoise.ImageDenoisers;
import org.framelet.restoration.denoise.SignalDenoiser;
import org.framelet.restoration.denoise.SignalDepth;
import org.framelet.restoration.noise.NoiseModel;
import org.framelet.restoration.solve.Observation;
import org.framelet.restoration.solve.PriorSolver;
import org.framelet.restoration.solve.PriorSolver.Steps;
import org.framelet.restoration.solve.Scene;
import org.framelet.restoration.solve.Tiling;

/** Restores with a denoiser: once for noise alone, and again and again as the prior against blur and lost samples. */
final class PriorPlan {
    private final RestoreSettings settings;
    private final Method method;
    private final Observation observation;
    private final NoiseModel noise;
    private final Choices choices;
    private final boolean line;

    PriorPlan(RestoreSettings settings, Method method, Observation observation, NoiseModel noise, Choices choices) {
        this.settings = settings;
        this.method = method;
        this.observation = observation;
        this.noise = noise;
        this.choices = choices;
        this.line = observation.height() == 1 && method == Method.SHRINK;
    }

    /** @param roundingNoise the least noise that the data can have */
    Plane[] run(double roundingNoise, Execution execution) {
        boolean blurred = observation.blur() != null;
        if (!blurred && observation.missing() == 0) {
            return denoise(observation, execution);
        }
        if (blurred || observation.missing() >= PriorSolver.SPARSE) {
            return iterate(blurred ? Math.max(noise.sigma(), roundingNoise) : noise.sigma(), execution);
        }
        // A few gaps are filled first, so that the noise can then be removed by its full model.
        Plane[] filled = iterate(noise.sigma(), execution.part(0, 0.7));
        for (int channel = 0; channel < filled.length; channel++) {
            filled[channel].overlay(observation.data()[channel]);
        }
        Boundary boundary = observation.periodic() ? Boundary.PERIODIC : Boundary.OPEN;
        return denoise(Observation.of(filled, null, boundary, execution), execution.part(0.7, 1));
    }

    private Plane[] denoise(Observation complete, Execution execution) {
        if (noise.sigma() == 0) {
            return complete.data();
        }
        Tiling tiling = Windows.forDenoising(complete.height(), complete.width(), line);
        Priors priors = priors(tiling, false, noise.sigma(), execution);
        choices.iterations(priors.rounds());
        return tiling.run(
                complete.data().length,
                () -> {
                    Scene scene = new Scene(complete, tiling);
                    Denoiser denoiser = priors.denoiser();
                    Plane[] result = Plane.stackLike(scene.data());
                    return (top, left, part) -> {
                        scene.load(top, left, part);
                        denoiser.denoise(scene.data(), noise.spectra(), result, part);
                        return result;
                    };
                },
                execution);
    }

    private Plane[] iterate(double sigma, Execution execution) {
        Schedule schedule =
                Schedule.of(settings.quality(), method, observation.blur() != null, observation.missing(), sigma);
        Tiling tiling = Windows.forIterating(
                observation.height(),
                observation.width(),
                observation.verticalReach(),
                observation.horizontalReach(),
                observation.periodic(),
                line);
        Priors priors = priors(tiling, true, schedule.descent().middle(), execution);
        List<Steps> runs = priors.runs(schedule);
        choices.iterations(runs.stream().mapToInt(Steps::count).sum());
        return tiling.run(
                observation.data().length,
                () -> new PriorSolver(observation, tiling, runs, priors.priors(runs.size())),
                execution);
    }

    private Priors priors(Tiling tiling, boolean periodic, double level, Execution execution) {
        choices.parameter("tiles", tiling.count());
        if (line) {
            SignalDenoiser.Levels levels = SignalDepth.choose(observation.filled()[0], noise.sigma(), level, execution);
            choices.frame(
                    new PacketFrame(levels.order(), PacketFrame.Variant.ANALYTIC, PacketFrame.Basis.LEVEL),
                    levels.deepest());
            return new Priors.ForSignals(
                    levels, settings.quality(), tiling.horizontal().size());
        }
        if (method != Method.BM3D || periodic) {
            choices.frame(
                    new PacketFrame(
                            periodic ? ImageDenoisers.PRIOR_ORDER : ImageDenoisers.ORDER,
                            PacketFrame.Variant.DIRECTIONAL,
                            PacketFrame.Basis.LEVEL),
                    ImageDenoisers.DEPTH);
        }
        ImageDenoisers denoisers = new ImageDenoisers(
                observation.data().length,
                tiling.vertical().size(),
                tiling.horizontal().size(),
                periodic);
        return new Priors.ForImages(denoisers, method, settings.estimate(), settings.quality());
    }
}
