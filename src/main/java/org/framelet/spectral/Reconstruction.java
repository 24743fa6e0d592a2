package org.framelet.spectral;

import java.util.List;
import org.framelet.array.Samples;

/**
 * A recovered cube, and how it came about.
 *
 * @param noiseSigma the noise that the bound stands for, in the sensor image's units
 * @param residual the root mean square by which the cube's own sensor image misses the one given
 * @param withinBound whether that residual meets the noise bound
 */
public record Reconstruction(
        Samples cube,
        double noiseSigma,
        NoiseSource noiseSource,
        int iterations,
        double residual,
        boolean withinBound,
        double lambda,
        double mu,
        Seconds seconds,
        List<String> warnings) {

    /** Where the noise level came from. */
    public enum NoiseSource {
        GIVEN,
        ESTIMATED,
        /** The image does not show its noise, so it was taken to have none beyond rounding. */
        ASSUMED
    }

    /** Elapsed time: of forming and factoring the sensor's matrix, and of the two halves of all iterations. */
    public record Seconds(double factoring, double products, double transforms) {}
}
