package org.framelet.restoration.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.diagnosis.Clipping;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.signal.Declipper;
import org.framelet.restoration.signal.Stft;

/** Rebuilds clipped peaks. Other gaps stay gaps. */
record DeclipStep(Task task, Clipping clipping) implements Step {
    @Override
    public String description() {
        return "rebuilt the clipped peaks";
    }

    /** The longest frame: a third of a second of sound, and for a measurement a tenth of its length. */
    private int frame() {
        return task.spacing().sound()
                ? Stft.sizeFor(Objects.requireNonNull(task.spacing().rate()), 0.37)
                : Math.min(2048, Stft.sizeFor(task.width(), 0.1));
    }

    private LineWindows windows() {
        return new LineWindows(task.width(), 1 << 19, 3 * frame());
    }

    private int steps() {
        return task.settings().quality().pick(50, 200, 500);
    }

    @Override
    public Cost cost(int threads) {
        return windows().cost(task, threads, 80, 5e-8 * steps());
    }

    @Override
    public Plane[] run(Plane[] planes, Work work, Execution execution) {
        BitSet[] others = Arrays.stream(planes).map(Plane::gaps).toArray(BitSet[]::new);
        Plane[] rebuilt = windows()
                .run(
                        planes,
                        (window, start, part) -> {
                            for (int k = 0; k < window.length; k++) {
                                int end = start + window[k].width();
                                Workpiece workpiece = work.workpiece();
                                float lower = (float) (clipping.limits()[k][0] / workpiece.unit() + workpiece.zero(k));
                                float upper = (float) (clipping.limits()[k][1] / workpiece.unit() + workpiece.zero(k));
                                new Declipper(frame(), lower, upper, steps())
                                        .declip(
                                                window[k],
                                                clipping.above()[k].get(start, end),
                                                clipping.below()[k].get(start, end),
                                                part.step(k, window.length));
                            }
                        },
                        execution);
        for (int k = 0; k < rebuilt.length; k++) {
            float[] line = rebuilt[k].row(0);
            others[k].andNot(clipping.above()[k]);
            others[k].andNot(clipping.below()[k]);
            others[k].stream().forEach(at -> line[at] = Float.NaN);
        }
        return rebuilt;
    }

    @Override
    public boolean altersKnown() {
        return false;
    }
}
