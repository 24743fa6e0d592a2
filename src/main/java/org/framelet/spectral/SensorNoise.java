package org.framelet.spectral;

import java.util.Random;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * What a sensor image tells of its own white noise. The finest horizontal detail of the image has covariance about
 * {@code a G + sigma^2 I} down its columns: the scene passes through the diffuser, and the noise does not. Two weighted
 * energies, which favour the diffuser's weak directions to different degrees, give both unknowns.
 *
 * @param sigma the estimate, or 0 if the noise cannot be told from the scene
 * @param ceiling what the noise would be if the scene had no fine detail; infinite if the image is too narrow to say
 * @param measured whether the noise could be told from the scene
 */
record SensorNoise(double sigma, double ceiling, boolean measured) {
    /** The fourth difference, of norm 1 once divided by the root of 70. */
    private static final float[] DIFFERENCE = {1, -4, 6, -4, 1};

    private static final int FEWEST_COLUMNS = 12;
    private static final int PROBES = 128;

    /** The energies of x, of the root of R times x, and of R x, for each column. */
    private record Energies(double plain, double once, double twice) {
        static Energies of(Plane plane, SensorSystem system, Execution execution) {
            double plain = Magnitudes.energy(plane);
            Plane halfway = plane.blank();
            system.leaveUnexplained(plane, halfway, execution);
            int n = plane.width();
            return new Energies(plain / n, Magnitudes.energy(halfway) / n, Magnitudes.energy(plane) / n);
        }
    }

    static SensorNoise of(Plane sensor, SensorSystem system, Execution execution) {
        if (sensor.width() < FEWEST_COLUMNS) {
            return new SensorNoise(0, Double.POSITIVE_INFINITY, false);
        }
        Energies seen = Energies.of(finestDetail(sensor), system, execution);
        Energies white = Energies.of(probes(sensor.height()), system, execution);
        double mild = seen.once / white.once;
        double sharp = seen.twice / white.twice;
        // R G is a multiple of I - R, so the probes also show how much of the scene survives the sharper weighting.
        double survival = (white.once - white.twice) / white.twice / ((white.plain - white.once) / white.once);
        double variance = Math.min(sharp, (sharp - survival * mild) / (1 - survival));
        boolean measured = sharp == 0 || (survival < 0.8 && variance > 0.5 * sharp);
        return new SensorNoise(measured && sharp > 0 ? Math.sqrt(variance) : 0, Math.sqrt(sharp), measured);
    }

    /** The share of white noise's energy that lies where the damped system cannot follow it. */
    static double unreachableShare(int size, SensorSystem system, Execution execution) {
        Energies white = Energies.of(probes(size), system, execution);
        return Math.min(1, white.once / white.plain);
    }

    private static Plane finestDetail(Plane sensor) {
        Plane detail = new Plane(sensor.height(), sensor.width() - DIFFERENCE.length + 1);
        for (int row = 0; row < detail.height(); row++) {
            for (int column = 0; column < detail.width(); column++) {
                double sum = 0;
                for (int tap = 0; tap < DIFFERENCE.length; tap++) {
                    sum += (double) DIFFERENCE[tap] * sensor.row(row)[column + tap];
                }
                detail.row(row)[column] = (float) (sum / Math.sqrt(70));
            }
        }
        return detail;
    }

    /** Random signs, whose energies estimate traces (Hutchinson). */
    private static Plane probes(int height) {
        Plane probes = new Plane(height, PROBES);
        Random random = new Random(0);
        for (float[] row : probes.rows()) {
            for (int column = 0; column < PROBES; column++) {
                row[column] = random.nextBoolean() ? 1 : -1;
            }
        }
        return probes;
    }
}
