package org.framelet.restoration.noise;

/** A sample that lies further from the estimate than noise can take it may be the very thing that was measured. */
public final class Outliers {
    /** In deviations: up to the first a difference is noise, and from the second on none of it is. */
    private static final double PLAUSIBLE = 3.5;

    private static final double IMPLAUSIBLE = 5;

    private Outliers() {}

    /** As much of a difference as may be removed. */
    public static float noiseIn(float difference, double sigma) {
        double size = Math.abs(difference);
        return size <= PLAUSIBLE * sigma
                ? difference
                : (float) Math.copySign(
                        PLAUSIBLE * Math.max(0, IMPLAUSIBLE * sigma - size) / (IMPLAUSIBLE - PLAUSIBLE), difference);
    }
}
