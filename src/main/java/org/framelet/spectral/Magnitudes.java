package org.framelet.spectral;

import org.framelet.array.InvalidInputException;
import org.framelet.array.Plane;
import org.framelet.array.Samples;

/** Sizes of arrays. Sums run in one fixed order, so they do not depend on the number of threads. */
final class Magnitudes {
    private Magnitudes() {}

    /** The largest magnitude among samples, which must all be finite. */
    static double largest(String field, Samples samples) {
        double largest = 0;
        for (int channel = 0; channel < samples.shape().channels(); channel++) {
            for (int i = 0; i < samples.shape().planeSize(); i++) {
                largest = Math.max(largest, Math.abs(samples.get(channel, i)));
            }
        }
        if (!Double.isFinite(largest)) {
            throw new InvalidInputException(field + " must be complete and finite, but holds " + largest);
        }
        return largest;
    }

    /** The sum of squares. */
    static double energy(Plane plane) {
        double sum = 0;
        for (float[] row : plane.rows()) {
            for (int column = 0; column < plane.width(); column++) {
                sum += (double) row[column] * row[column];
            }
        }
        return sum;
    }
}
