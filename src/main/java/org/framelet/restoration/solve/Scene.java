package org.framelet.restoration.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * One window of an observation as a periodic problem. Beyond the data's edges the window holds their mirror image, or
 * the wrapped data if it is periodic. Under a blur two kinds of sample count as missing: mirrored ones, so that the
 * scene outside the picture is free, and those that the blur would mix across the window's own seam.
 */
public final class Scene {
    private static final int PINNED = 4;

    /** A weight that counts for nothing, but tells a saturated sample from a missing one. */
    private static final float RELEASED = 1e-12f;

    private final Observation observation;
    private final Tiling tiling;
    private final Plane[] data;
    private final Plane[] known;
    private final int[] sources;
    private final boolean[] trusted;
    private boolean complete;

    public Scene(Observation observation, Tiling tiling) {
        this.observation = observation;
        this.tiling = tiling;
        this.data = Plane.stack(
                observation.data().length,
                tiling.deep().size() * tiling.vertical().size(),
                tiling.horizontal().size());
        boolean mayLose = observation.blur() != null || observation.missing() > 0;
        this.known = mayLose ? Plane.stackLike(data) : new Plane[0];
        this.sources = new int[tiling.horizontal().size()];
        this.trusted = new boolean[sources.length];
    }

    /** The samples, with a first guess where they are missing. */
    public Plane[] data() {
        return data;
    }

    /** 1, or its precision, for each sample of a channel that is known and 0 for the others. Only a scene that is not complete has it. */
    Plane known(int channel) {
        return known[channel];
    }

    /** Whether every sample of the window is known. */
    public boolean isComplete() {
        return complete;
    }

    public void load(int top, int left, Execution execution) {
        load(0, top, left, execution);
    }

    public void load(int front, int top, int left, Execution execution) {
        Boundary boundary = observation.periodic() ? Boundary.PERIODIC : Boundary.SYMMETRIC;
        for (int x = 0; x < sources.length; x++) {
            sources[x] = boundary.source(left + x, observation.width());
            trusted[x] = isTrusted(tiling.horizontal(), left, x, observation.horizontalReach());
        }
        int height = tiling.vertical().size();
        Plane precision = observation.precision();
        boolean[] lossy = new boolean[data[0].height()];
        data[0].forEachRow(execution, y -> {
            int row = boundary.source(front + y / height, observation.depth()) * observation.height()
                    + boundary.source(top + y % height, observation.height());
            for (int channel = 0; channel < data.length; channel++) {
                float[] source = observation.data()[channel].row(row);
                float[] target = data[channel].row(y);
                for (int x = 0; x < sources.length; x++) {
                    target[x] = source[sources[x]];
                }
            }
            for (int channel = 0; channel < known.length; channel++) {
                boolean rowTrusted = isTrusted(tiling.vertical(), top, y % height, observation.verticalReach())
                        && isTrusted(tiling.deep(), front, y / height, observation.deepReach());
                lossy[y] |= mark(
                        observation.gaps()[channel],
                        row * observation.width(),
                        rowTrusted,
                        isPinned(tiling.vertical(), y % height),
                        known[channel].row(y));
                for (int x = 0; precision != null && x < sources.length; x++) {
                    known[channel].row(y)[x] *= precision.row(row)[sources[x]];
                }
            }
        });
        complete = precision == null
                && Arrays.equals(lossy, new boolean[lossy.length])
                && observation.bounds().stream().noneMatch(Bounds::saturates);
    }

    /** Lets a saturated sample count only while the blurred estimate lies below it. */
    void release(int channel, Plane blurred, Execution execution) {
        float ceiling = observation.bounds().get(channel).ceiling();
        blurred.forEachRow(execution, y -> {
            float[] samples = data[channel].row(y);
            float[] weights = known[channel].row(y);
            for (int x = 0; x < sources.length; x++) {
                if (samples[x] >= ceiling && weights[x] > 0) {
                    weights[x] = blurred.row(y)[x] < ceiling ? 1 : RELEASED;
                }
            }
        });
    }

    /** Returns whether any sample is missing. */
    private boolean mark(BitSet gaps, int first, boolean rowTrusted, boolean rowPinned, float[] flags) {
        boolean all = true;
        for (int x = 0; x < sources.length; x++) {
            boolean present = rowTrusted
                    && trusted[x]
                    && (!gaps.get(first + sources[x]) || rowPinned || isPinned(tiling.horizontal(), x));
            flags[x] = present ? 1 : 0;
            all &= present;
        }
        return !all;
    }

    /** At the seam the first guess stands, or a hole that crosses it would blend opposite sides of the picture. */
    private boolean isPinned(Axis axis, int index) {
        return observation.blur() == null && axis.rim() > PINNED && (index < PINNED || index >= axis.size() - PINNED);
    }

    private boolean isTrusted(Axis axis, int start, int index, int reach) {
        if (observation.blur() == null || axis.wraps()) {
            return true;
        }
        boolean inside = observation.periodic() || (start + index >= 0 && start + index < axis.length());
        // A picture's denoisers are periodic, and spread the seam further. A volume's are not.
        int margin = observation.depth() > 1 ? reach : 2 * reach;
        return inside && index >= margin && index < axis.size() - margin;
    }
}
