package org.framelet.restoration;

import java.util.List;
import org.framelet.restoration.denoise.Denoiser;
import org.framelet.restoration.denoise.ImageDenoisers;
import org.framelet.restoration.denoise.SignalDenoiser;
import org.framelet.restoration.solve.PriorSolver.Steps;

/** Which denoisers a method and a quality stand for. Every call makes new ones, each with its own working memory. */
sealed interface Priors {
    /** For removing noise in one call. */
    Denoiser denoiser();

    /** How many rounds that call makes. */
    default int rounds() {
        return 1;
    }

    /** The runs of steps to make as a prior. */
    default List<Steps> runs(Schedule schedule) {
        return List.of(schedule.descent());
    }

    /** The denoisers of the first {@code runs} runs. */
    List<Denoiser> priors(int runs);

    record ForSignals(SignalDenoiser.Levels levels, Quality quality, int length) implements Priors {
        /** Below this length more shifts fit into vector lanes that would otherwise be idle. */
        private static final int SHORT = 1 << 14;

        @Override
        public Denoiser denoiser() {
            int overlap = length < SHORT ? 16 : quality == Quality.BEST ? 8 : 2;
            return new SignalDenoiser(levels, overlap, quality != Quality.FAST, length);
        }

        @Override
        public List<Denoiser> priors(int runs) {
            return List.of(new SignalDenoiser(levels, length < SHORT ? 8 : 2, false, length));
        }
    }

    record ForImages(ImageDenoisers denoisers, Method method, HybridEstimate estimate, Quality quality)
            implements Priors {
        @Override
        public Denoiser denoiser() {

            if (method != Method.HYBRID) {
                return method == Method.BM3D ? denoisers.bm3d() : denoisers.shrink();
            }
            return switch (estimate) {
                case REFINED ->
                    quality == Quality.FAST
                            ? denoisers.quickHybrid()
                            : denoisers.refinedHybrid(quality == Quality.BEST);
                case MEAN -> denoisers.crossBoosting(rounds(), 0.5f);
                case BM3D -> denoisers.crossBoosting(rounds(), 0);
                case SHRINK -> denoisers.crossBoosting(rounds(), 1);
            };
        }

        @Override
        public int rounds() {
            return estimate == HybridEstimate.REFINED ? 1 : quality == Quality.BEST ? 3 : 2;
        }

        @Override
        public List<Steps> runs(Schedule schedule) {
            if (method == Method.SHRINK) {
                return List.of(schedule.descent());
            }
            // A whole denoiser costs several times what the cut-down prior does.
            return List.of(
                    schedule.descent(),
                    hasCutDownPrior() ? schedule.finish() : schedule.finish().thinned(2 * rounds()));
        }

        @Override
        public List<Denoiser> priors(int runs) {
            return runs == 1
                    ? List.of(denoisers.shrinkPrior())
                    : List.of(
                            denoisers.shrinkPrior(),
                            hasCutDownPrior() ? denoisers.hybridPrior(quality == Quality.FAST) : denoiser());
        }

        private boolean hasCutDownPrior() {
            return method == Method.HYBRID && estimate == HybridEstimate.REFINED;
        }
    }
}
