package org.framelet.restoration;

/**
 * How a denoiser is run as a prior: how many steps, between which levels, and how firmly the data step holds on to its
 * result. Levels are in working units. The constants were fitted on a dozen images under the papers' degradations.
 *
 * @param steps with shrinkage
 * @param finishing further steps at the last level with the chosen method's denoiser
 * @param noise the level of noise that the data step assumes
 */
record Schedule(
        int steps, int finishing, double from, double to, double coupling, double momentum, int cgSteps, double noise) {
    /** The error of a kernel and of float arithmetic, which deblurring must allow for even in clean data. */
    private static final double LEAST_NOISE = 0.2;

    static Schedule of(Quality quality, boolean finishes, boolean blurred, double missing, double sigma) {
        double noise = blurred ? Math.max(sigma, LEAST_NOISE) : sigma;
        double to = blurred ? Math.max(2.0, 4.2 * Math.pow(noise, 0.5)) : Math.max(2.0, 1.0 * sigma);
        double from = Math.max((blurred ? 30 : 40), 2 * to);
        double span = Math.log(from / to) / Math.log(20);
        int steps = (int) Math.ceil(quality.pick(20, 50, 120) * Math.max(span, 0.3) * (missing > 0.7 ? 1.5 : 1));
        int finishing = finishes ? quality.pick(1, 2, 8) : 0;
        return new Schedule(steps, finishing, from, to, 0.3, 0.6, 4, noise);
    }
}
