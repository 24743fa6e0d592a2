package org.framelet.frames;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.framelet.array.Execution;
import org.framelet.array.Shape;

/**
 * A linear periodic transform of one plane of a fixed shape, in double precision. No method changes its argument.
 * Instances are immutable and may be shared between threads.
 */
public interface Transform {
    /** The shape of the plane. */
    Shape shape();

    /** The bands from the finest level to the coarsest, and within a level by tree and index. */
    List<Band> bands();

    Coefficients analyze(double[] plane, Execution execution);

    /** Undoes {@link #analyze}. */
    double[] synthesize(Coefficients coefficients, Execution execution);

    /** The transpose of {@link #analyze}, with real and imaginary parts counted as separate coefficients. */
    double[] adjoint(Coefficients coefficients, Execution execution);

    /** For a tight frame, the energy of the coefficients over that of the plane: adjoint = bound * synthesis. */
    OptionalDouble tightBound();

    /**
     * The same transform of an image as banks of shift-invariant filters, one for each level that has bands, built on
     * each call. Empty for a signal, and for a family that has no such form.
     */
    default Optional<List<SeparableBank>> banks() {
        return Optional.empty();
    }

    /** The same transform, telling a thread-safe listener how each iterative solve ends, if it has any. */
    default Transform reportingTo(Consumer<Convergence> listener) {
        return this;
    }
}
