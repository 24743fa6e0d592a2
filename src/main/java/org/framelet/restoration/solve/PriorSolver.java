package org.framelet.restoration.solve;

import java.util.Arrays;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.fft.ComplexPlane;
import org.framelet.restoration.denoise.Denoiser;
import org.framelet.restoration.noise.NoiseSpectrum;

/**
 * Restoration with a denoiser as the prior (half-quadratic splitting). A data step, {@code min |P (K u - f)|^2 + mu |u
 * - w|^2}, alternates with a denoiser whose level s falls from step to step, with {@code mu = coupling (noise / s)^2}.
 * Part of each change is carried on as momentum.
 */
public final class PriorSolver implements Tiling.Solver {
    /** Where less than this share is missing, only the missing samples of the result are to be used. */
    public static final double SPARSE = 0.2;

    private final Observation observation;
    private final Scene scene;
    private final List<Phase> phases;
    private final double noise;
    private final DataStep dataStep;
    private final Plane[] fitted;
    private final Plane[] target;
    private Plane[] estimate;
    private Plane[] previous;

    /**
     * Steps with one denoiser, whose level falls geometrically.
     *
     * @param cgSteps the conjugate gradient steps of each data step, if there is both a blur and a missing sample
     * @param weight the time that one step takes, relative to the other phases' steps
     */
    public record Phase(
            Denoiser denoiser,
            int steps,
            double from,
            double to,
            double coupling,
            double momentum,
            int cgSteps,
            double weight) {
        double level(int step) {
            return steps == 1 ? to : from * Math.pow(to / from, step / (steps - 1.0));
        }
    }

    private interface DataStep {
        default void start() {}

        /** Sets {@code u} from {@code w}. */
        void fit(int channel, Plane w, float mu, int cgSteps, Plane u, Execution execution);
    }

    /** For data whose noise has the level {@code noise}, which under a blur must be above zero. */
    public PriorSolver(Observation observation, Tiling tiling, List<Phase> phases, double noise) {
        this.observation = observation;
        this.scene = new Scene(observation, tiling);
        this.phases = phases;
        this.noise = noise;
        this.dataStep = observation.blur() == null ? this::blend : new Deconvolution();
        this.fitted = Plane.stackLike(scene.data());
        this.target = Plane.stackLike(fitted);
        this.estimate = Plane.stackLike(fitted);
        this.previous = Plane.stackLike(fitted);
    }

    @Override
    public Plane[] solve(int top, int left, Execution execution) {
        scene.load(top, left, execution);
        if (observation.blur() == null && scene.isComplete() && observation.missing() < SPARSE) {
            return scene.data();
        }
        Plane.combine(estimate, 1, scene.data(), 0, scene.data(), execution);
        Plane.combine(target, 1, estimate, 0, estimate, execution);
        dataStep.start();
        double total =
                phases.stream().mapToDouble(phase -> phase.steps * phase.weight).sum();
        double done = 0;
        for (Phase phase : phases) {
            double share = phase.steps * phase.weight / total;
            Iteration.run(
                    "restore",
                    phase.steps,
                    0,
                    execution.part(done, done + share),
                    step -> step(phase, phase.level(step), execution.quiet()));
            done += share;
        }
        return estimate;
    }

    private double step(Phase phase, double level, Execution execution) {
        float mu = (float) (phase.coupling * Math.pow(noise / level, 2));
        for (int channel = 0; channel < fitted.length; channel++) {
            dataStep.fit(channel, target[channel], mu, phase.cgSteps, fitted[channel], execution);
        }
        Plane[] next = previous;
        phase.denoiser.denoise(fitted, NoiseSpectrum.white(level, fitted.length), next, execution);
        previous = estimate;
        estimate = next;
        Plane.combine(target, (float) (1 + phase.momentum), estimate, (float) -phase.momentum, previous, execution);
        // Every step passes through an FFT or an average, so a value that is not finite soon reaches this one.
        return Math.abs(estimate[0].row(0)[0]);
    }

    /** Without a blur the data step is a weighted mean, sample by sample. */
    private void blend(int channel, Plane w, float mu, int cgSteps, Plane u, Execution execution) {
        u.combine(1, scene.data()[channel], -1, w, execution);
        u.multiply(u, scene.known(channel), execution);
        u.combine(1 / (1 + mu), u, 1, w, execution);
    }

    /** Preconditioned conjugate gradients, each run starting from w plus most of the last run's correction to its w. */
    private final class Deconvolution implements DataStep {
        private final Spectra spectra =
                new Spectra(scene.data()[0].height(), scene.data()[0].width(), observation.blur());
        private final NormalEquations equations = new NormalEquations(spectra, scene);
        private final ComplexPlane prior = spectra.fft().newSpectrum();
        private final ComplexPlane solution = spectra.fft().newSpectrum();
        private final List<ComplexPlane> corrections = Arrays.stream(scene.data())
                .map(plane -> spectra.fft().newSpectrum())
                .toList();

        @Override
        public void start() {
            for (ComplexPlane correction : corrections) {
                correction.real().fill(0);
                correction.imag().fill(0);
            }
        }

        @Override
        public void fit(int channel, Plane w, float mu, int cgSteps, Plane u, Execution execution) {
            ComplexPlane correction = corrections.get(channel);
            spectra.fft().forward(w, prior, execution);
            solution.combine(1, prior, 0.7f, correction, execution);
            // With nothing missing the preconditioner is the exact inverse.
            int steps = scene.isComplete() ? 1 : cgSteps;
            equations.solve(channel, prior, mu, (float) (1 - observation.missing()), steps, solution, execution);
            correction.combine(1, solution, -1, prior, execution);
            spectra.fft().inverse(solution, u, execution);
        }
    }
}
