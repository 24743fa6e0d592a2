package org.framelet.restoration.solve;

import java.util.function.IntToDoubleFunction;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;

/** The loop that every solver runs in: it counts, reports progress, notices cancellation and catches divergence. */
public final class Iteration {
    private Iteration() {}

    /**
     * Runs steps until one returns less than {@code tolerance}, and returns how many ran.
     *
     * @param step takes its index, and returns how far the solver still is from its goal
     * @param tolerance 0 to run exactly {@code most} steps
     */
    public static int run(String stage, int most, double tolerance, Execution execution, IntToDoubleFunction step) {
        int done = 0;
        double distance = Double.MAX_VALUE;
        while (done < most && distance >= tolerance) {
            execution.progress(stage, (double) done / most);
            distance = step.applyAsDouble(done++);
            if (!Double.isFinite(distance)) {
                throw new InvalidInputException("the solver diverged at iteration " + done
                        + ": the frame, the kernel or the parameters do not suit this data");
            }
        }
        execution.progress(stage, 1);
        return done;
    }
}
