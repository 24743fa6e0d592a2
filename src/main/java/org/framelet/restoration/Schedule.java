package org.framelet.restoration;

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
        // Where patches follow, a few steps with them gain more than a longer descent. Only wide holes need it all.
        int few = method == Method.SHRINK ? 20 : blurred ? 14 : missing < PriorSolver.SPARSE ? 20 : 8;
        int steps = (int) Math.ceil(quality.pick(few, 32, 64) * span * (missing > 0.7 ? 1.5 : 1));
        // Momentum speeds up the filling of what the data leaves open, but also carries noise along.
        // In a scratch it overshoots into ripples, unless there are steps enough to calm them; a wide hole needs it.
        double filling = missing >= PriorSolver.SPARSE ? 0.7 : quality == Quality.FAST ? 0.55 : 0.64;
        double momentum = blurred ? 0.5 + 0.25 / (1 + noise * noise) : filling;
        double pull = (blurred ? 0.36 : 0.12) * noise * noise;
        Steps descent = new Steps(steps, first, last, pull, momentum);
        // A short finish has no time to come down from a high level.
        boolean brief = quality == Quality.FAST;
        return new Schedule(
                descent,
                new Steps(
                        quality.pick(blurred ? 4 : 3, 12, 60),
                        (brief ? (blurred ? 0.8 : 0.6) : 1.3) * descent.middle(),
                        (brief ? (blurred ? 0.8 : 1.1) : 0.6) * last,
                        (blurred ? 0.5 : 1.3) * pull,
                        blurred ? momentum : 0.75));
    }
}
