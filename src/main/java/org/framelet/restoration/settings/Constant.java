package org.framelet.restoration.settings;

/**
 * The constants that no theory gives. {@code src/bench/run fit} refits them on half of the test material and reports on
 * the other half.
 */
public enum Constant {
    /**
     * Correlated noise is overstated by this power of its peakedness. Neighbouring patches share their noise, so
     * averaging removes less of it, and a camera leaves more noise beside detail than where it can be measured.
     */
    LUMINANCE_MARGIN(0.6, 0.15),
    /** The same for the colour differences, which hold little detail to lose. */
    COLOUR_MARGIN(1.4, 0.2),
    /** Photon noise is overstated by this factor, because its tails are longer than a Gaussian's. */
    PHOTON_MARGIN(1.2, 0.05),
    /** How much of its slope the spectrum of noise may keep from one ring to the next lower; the rest is scene. */
    LEVELLING(0.7, 0.1),
    /** The doubt up to which a sloping spectrum is taken for noise in full. */
    TOLERATED_DOUBT(0.55, 0.05),
    /** The correlated noise that a coarser scale is cleaned of, over what the finest implies: blotches exceed that. */
    COARSE_SHARE(1.15, 0.15),
    /** The same for white noise whose level varies. */
    PHOTON_COARSE_SHARE(0.85, 0.15),
    /** The same for the error of JPEG. */
    JPEG_COARSE_SHARE(0.85, 0.15),
    /** The error of JPEG in the luminance, relative to that which Foi, Katkovnik and Egiazarian (2007) fitted. */
    JPEG_LUMINANCE(1.3, 0.2),
    /** The same in the colour differences. */
    JPEG_COLOUR(1.0, 0.2),
    /** That error follows the quantisation table to this power: a large step mostly rounds what was small anyway. */
    JPEG_TABLE_POWER(0.7, 0.2),
    /** How far, in steps, a coefficient may move from its stored value. The truth is seldom at an interval's end. */
    JPEG_REACH(0.35, 0.05);

    private final double fitted;
    private final double step;

    Constant(double fitted, double step) {
        this.fitted = fitted;
        this.step = step;
    }

    public double fitted() {
        return fitted;
    }

    /** The change that refitting tries. */
    public double step() {
        return step;
    }
}
