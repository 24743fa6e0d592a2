package org.framelet.restoration.plan;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Samples;
import org.framelet.restoration.diagnosis.Finding;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Workpiece;

/** The steps that restore channels which go together. Its cost, its progress and its report all follow from them. */
public final class Plan {
    private final List<Step> steps;
    private final List<Finding> actedOn;
    private final List<String> warnings;

    Plan(List<Step> steps, List<Finding> actedOn, List<String> warnings) {
        this.steps = List.copyOf(steps);
        this.actedOn = List.copyOf(actedOn);
        this.warnings = List.copyOf(warnings);
    }

    public boolean actsOn(Finding finding) {
        return actedOn.stream().anyMatch(other -> other.equals(finding));
    }

    /** What is done, in order and in plain words. */
    public List<String> descriptions() {
        return steps.stream()
                .map(Step::description)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The memory of the largest step, and the time of all. */
    public Cost cost(int threads) {
        List<Cost> costs = steps.stream().map(step -> step.cost(threads)).toList();
        return new Cost(
                costs.stream().mapToLong(Cost::bytes).max().orElse(0),
                costs.stream().mapToDouble(Cost::seconds).sum());
    }

    /**
     * Runs the steps, and writes the workpiece's channels of the result.
     *
     * @param result asked for only when the steps' own memory is free again
     */
    public void run(
            Workpiece workpiece, Degradation known, Choices choices, Supplier<Samples> result, Execution execution) {
        int[] channels = workpiece.channels();
        boolean exact = steps.stream().noneMatch(Step::altersKnown);
        BitSet[] kept = new BitSet[channels.length];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = exact ? workpiece.mask().of(channels[k]) : new BitSet();
            kept[k].flip(0, exact ? workpiece.shape().planeSize() : 0);
        }
        Work work = new Work(workpiece, known.blur(), choices, kept);
        Plane[] planes = workpiece.load(execution);
        double total = cost(execution.threads()).seconds();
        double done = 0;
        for (Step step : workpiece.isConstant() ? List.<Step>of() : steps) {
            double next = done + step.cost(execution.threads()).seconds() / total;
            planes = step.run(planes, work, execution.part(done, next));
            done = next;
        }
        Samples target = result.get();
        if (workpiece.isConstant()
                && target.shape().planeSize() > workpiece.shape().planeSize()) {
            planes = Plane.stack(
                    planes.length, target.shape().rows(), target.shape().columns());
        }
        workpiece.store(planes, kept, target, execution);
    }
}
