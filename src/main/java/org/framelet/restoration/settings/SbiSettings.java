package org.framelet.restoration.settings;

import static org.framelet.array.InvalidInputException.requirePositive;
import static org.framelet.array.InvalidInputException.requireRange;

import org.framelet.array.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of split Bregman iteration; each that is null follows from the data.
 *
 * @param lambda the weight of sparsity, in the data's units
 * @param mu the weight of the split; it affects the speed but not the minimum
 * @param cgIterations if given, the papers' iteration runs literally, with this many conjugate gradient steps in each
 */
public record SbiSettings(
        @Nullable Double lambda,
        @Nullable Double mu,
        @Nullable Integer iterations,
        @Nullable Integer cgIterations) {
    public static final SbiSettings AUTOMATIC = new SbiSettings(null, null, null, null);

    private static final int MOST_ITERATIONS = 1_000_000;

    public SbiSettings {
        if (lambda != null) {
            requirePositive("sbi.lambda", lambda);
        }
        if (mu != null && (requirePositive("sbi.mu", mu) < 1e-9 || mu > 1e9)) {
            throw new InvalidInputException("sbi.mu must be from 1e-9 to 1e9, but is " + mu);
        }
        if (iterations != null) {
            requireRange("sbi.iterations", iterations, 1, MOST_ITERATIONS);
        }
        if (cgIterations != null) {
            requireRange("sbi.cgIterations", cgIterations, 1, MOST_ITERATIONS);
        }
    }
}
