package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.framelet.array.Plane;

/**
 * The noise that was measured in channels that are restored together, in working units.
 *
 * @param scales the noise in the planes, and in those of half and a quarter of their size if it was measured there
 * @param suspected the level if all that might be noise is noise; above {@link #sigma} where the evidence is thin
 * @param sceneContrast how many times the scene's detail exceeds the noise
 * @param plainShare the share of a picture that is plain where the rest is noisy
 * @param measurable false if there were too few samples to estimate from, in which case the level is 0
 */
public record NoiseModel(
        List<Noise> scales, double suspected, double sceneContrast, double plainShare, boolean measurable) {
    /** Smaller levels are the rounding of floats. */
    private static final double NOTHING = 1e-5;

    public static NoiseModel of(Noise noise) {
        return new NoiseModel(List.of(noise), noise.sigma(), 1, 0, true);
    }

    public static NoiseModel white(double sigma, int channels) {
        return of(Noise.white(sigma, channels));
    }

    /** White noise as local fits find it, where gaps or a small size leave no whole blocks. */
    static NoiseModel scattered(Plane[] planes) {
        List<OptionalDouble> fits = Arrays.stream(planes).map(LocalFits::sigma).toList();
        double sigma = Math.sqrt(
                fits.stream().mapToDouble(fit -> Math.pow(fit.orElse(0), 2)).sum() / planes.length);
        return new NoiseModel(
                List.of(Noise.white(sigma, planes.length)),
                sigma,
                Double.POSITIVE_INFINITY,
                0,
                fits.stream().allMatch(OptionalDouble::isPresent));
    }

    public Noise noise() {
        return scales.get(0);
    }

    /** The root mean square of the channels' levels, at the data's mean. */
    public double sigma() {
        double sigma = noise().sigma();
        return sigma > NOTHING ? sigma : 0;
    }

    /** This shape of noise at the level that the caller states. */
    public NoiseModel scaledTo(double stated) {
        double found = sigma();
        return found == 0
                ? white(stated, noise().spectra().size())
                : new NoiseModel(
                        scales.stream()
                                .map(noise -> noise.times(stated / found))
                                .toList(),
                        stated,
                        1,
                        0,
                        true);
    }
}
