package org.framelet.restoration.plan;

import java.util.List;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.solve.Observation;
import org.framelet.restoration.solve.PriorSolver;
import org.framelet.restoration.solve.PriorSolver.Steps;
import org.framelet.restoration.solve.Tiling;

/**
 * Undoes a blur and fills gaps, with a denoiser as the prior.
 *
 * @param sigma the level of the noise, taken as white
 * @param missing the share of the samples that are gaps
 * @param gapsOnly whether the known samples are left as they are, for a denoiser that knows more of their noise
 */
record SolveStep(Task task, double sigma, double missing, boolean gapsOnly) implements Step {
    @Override
    public String description() {
        if (task.isBlurred()) {
            return missing > task.excluded() ? "undid the blur and filled the missing samples" : "undid the blur";
        }
        return gapsOnly || sigma == 0
                ? "filled the missing samples"
                : "filled the missing samples and removed the noise";
    }

    @Override
    public boolean altersKnown() {
        return task.isBlurred() || (!gapsOnly && sigma > 0);
    }

    private Schedule schedule() {
        double least = task.isBlurred() ? task.roundingNoise() : 0;
        return Schedule.of(task.settings().quality(), task.method(), task.isBlurred(), missing, Math.max(sigma, least));
    }

    private Tiling tiling() {
        return Windows.forIterating(task);
    }

    @Override
    public Cost cost(int threads) {
        Cost windows =
                WindowCost.of(task, tiling(), threads, schedule().descent().count());
        return task.cost(2.1, 0).plus(windows);
    }

    @Override
    public Plane[] run(Plane[] planes, Work work, Execution execution) {
        Observation observation = Observation.of(planes, work.blur(), task.boundary() == Boundary.PERIODIC, execution);
        Schedule schedule = schedule();
        Tiling tiling = tiling();
        Priors priors =
                Priors.of(task, tiling, true, planes, sigma, schedule.descent().middle(), work.choices(), execution);
        List<Steps> runs = priors.runs(schedule);
        work.choices().iterations(runs.stream().mapToInt(Steps::count).sum());
        Plane[] solved = tiling.run(
                planes.length, () -> new PriorSolver(observation, tiling, runs, priors.priors(runs.size())), execution);
        if (!gapsOnly) {
            return solved;
        }
        observation.fillFrom(solved);
        return planes;
    }
}
