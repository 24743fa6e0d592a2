package org.framelet.restoration.plan;

import org.framelet.restoration.settings.Method;
import org.framelet.restoration.settings.Quality;
import org.framelet.restoration.solve.PriorSolver;
import org.framelet.restoration.solve.PriorSolver.Steps;

/**
 * How denoisers are run as priors. Shrinkage, which is quick, makes a long descent from a high level; a denoiser that
 * matches patches may then repeat the lower part of it. Levels are in working units. The constants were fitted on
 * photographs under Gaussian and motion blurs, with noise from none to 25 and up to 90% of the pixels lost.
 */
record Schedule(Steps descent, Steps finish) {
    private static final double FIRST_LEVEL = 40;

    /** The error of float arithmetic and of a kernel, which deblurring must allow for even in clean data. */
    private static final double LEAST_NOISE = 0.05;

    static Schedule of(Quality quality, Method method, boolean blurred, double missing, double sigma) {
        double noise = blurred ? Math.max(sigma, LEAST_NOISE) : sigma;
        // A blur leaves far more noise in the data step's result than there is in the data.
        double last = blurred ? 5 * Math.sqrt(noise) + noise / 20 : Math.max(2, 0.6 * noise);
        double first = Math.max(FIRST_LEVEL, 2 * last);
        double span = Math.max(0.45, Math.log(first / last) / Math.log(20));
        int steps = quality.pick(fastSteps(method, blurred, missing), 32, 64);
        Steps descent = new Steps(
                (int) Math.ceil(steps * span * (missing > 0.7 ? 1.5 : 1)),
                first,
                last,
                (blurred ? 0.36 : 0.12) * noise * noise,
                // Momentum speeds up the filling of what the data leaves open, but also carries noise along.
                blurred ? 0.5 + 0.25 / (1 + noise * noise) : fillingMomentum(quality, missing));
        return new Schedule(descent, finish(descent, quality, blurred));
    }

    /** Where patches follow, a few steps with them gain more than a longer descent. Only wide holes need it all. */
    private static int fastSteps(Method method, boolean blurred, double missing) {
        if (method == Method.SHRINK || (!blurred && missing < PriorSolver.SPARSE)) {
            return 20;
        }
        return blurred ? 14 : 8;
    }

    /** In a scratch momentum overshoots into ripples, unless there are steps enough to calm them; a wide hole needs it. */
    private static double fillingMomentum(Quality quality, double missing) {
        if (missing >= PriorSolver.SPARSE) {
            return 0.7;
        }
        return quality == Quality.FAST ? 0.55 : 0.64;
    }

    private static Steps finish(Steps descent, Quality quality, boolean blurred) {
        double pull = (blurred ? 0.5 : 1.3) * descent.pull();
        double momentum = blurred ? descent.momentum() : 0.75;
        if (quality != Quality.FAST) {
            int count = quality == Quality.BEST ? 60 : 12;
            return new Steps(count, 1.3 * descent.middle(), 0.6 * descent.to(), pull, momentum);
        }
        // A short finish has no time to come down from a high level.
        return blurred
                ? new Steps(4, 0.8 * descent.middle(), 0.8 * descent.to(), pull, momentum)
                : new Steps(3, 0.6 * descent.middle(), 1.1 * descent.to(), pull, momentum);
    }
}
