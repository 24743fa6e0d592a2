package org.framelet.restoration;

import java.util.List;
import org.framelet.restoration.denoise.Denoiser;
import org.framelet.restoration.denoise.ImageDenoisers;
import org.framelet.restoration.denoise.SignalDenoiser;
import org.framelet.restoration.solve.PriorSolver.Phase;

/** Which denoisers a method and a quality stand for. Every call makes new ones, each with its own working memory. */
sealed interface Priors {
    /** For removing noise in one call. */
    Denoiser denoiser();

    /** How many rounds that call makes. */
    default int rounds() {
        return 1;
    }

    /** For use as a prior. */
    List<Phase> phases(Schedule schedule);

    private static Phase descent(Denoiser denoiser, Schedule schedule) {
        return new Phase(
                denoiser,
                schedule.steps(),
                schedule.from(),
                schedule.to(),
                schedule.coupling(),
                schedule.momentum(),
                schedule.cgSteps(),
                1);
    }

    record ForSignals(SignalDenoiser.Levels levels, Quality quality, int length) implements Priors {
        /** Below this length more shifts fit into vector lanes that would otherwise be idle. */
        private static final int SHORT = 1 << 14;

        @Override
        public Denoiser denoiser() {
            int overlap = length < SHORT ? 16 : quality == Quality.BEST ? 8 : 2;
            return new SignalDenoiser(levels, overlap, quality != Quality.FAST, length);
        }

        @Override
        public List<Phase> phases(Schedule schedule) {
            return List.of(descent(new SignalDenoiser(levels, length < SHORT ? 8 : 2, false, length), schedule));
        }
    }

    record ForImages(ImageDenoisers denoisers, Method method, HybridEstimate estimate, Quality quality)
            implements Priors {
        @Override
        public Denoiser denoiser() {
            return denoiser(quality.pick(0, 1, 2));
        }

        private Denoiser denoiser(int refinements) {
            if (method != Method.HYBRID) {
                return method == Method.BM3D ? denoisers.bm3d() : denoisers.shrink();
            }
            return switch (estimate) {
                case REFINED -> denoisers.refinedHybrid(refinements);
                case MEAN -> denoisers.crossBoosting(rounds(), 0.5f);
                case BM3D -> denoisers.crossBoosting(rounds(), 0);
                case SHRINK -> denoisers.crossBoosting(rounds(), 1);
            };
        }

        @Override
        public int rounds() {
            return estimate == HybridEstimate.REFINED ? 1 : quality == Quality.BEST ? 3 : 2;
        }

        /** Shrinkage does the long descent, since it is twenty times quicker; the method's own denoiser finishes. */
        @Override
        public List<Phase> phases(Schedule schedule) {
            Phase descent = descent(denoisers.shrinkPrior(quality == Quality.FAST), schedule);
            if (schedule.finishing() == 0) {
                return List.of(descent);
            }
            return List.of(
                    descent,
                    new Phase(
                            denoiser(0),
                            schedule.finishing(),
                            schedule.to() * 1.0,
                            schedule.to() * 1.0,
                            schedule.coupling() * 1.0,
                            0.0,
                            schedule.cgSteps(),
                            20));
        }
    }
}
