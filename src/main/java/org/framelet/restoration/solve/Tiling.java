package org.framelet.restoration.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * Runs a solver on overlapping windows and cross-fades their results. Working memory depends on the window and not on
 * the data, and time is proportional to the data's size. Results are joined in a fixed order, whatever the threads do.
 * A volume and its windows are tall planes, with slice below slice; a picture is a volume of one slice.
 */
public record Tiling(Axis deep, Axis vertical, Axis horizontal) {
    /** More threads than this share tiles, so that memory stops growing with the core count. */
    private static final int MOST_AT_ONCE = 4;

    /** Solves one window after another, reusing its memory. */
    public interface Solver {
        /** The result for the window that starts here, valid until the next call. */
        Plane[] solve(int top, int left, Execution execution);

        /** The same for a window that starts at a slice. Only a solver for volumes has to know of it. */
        default Plane[] solve(int front, int top, int left, Execution execution) {
            return solve(top, left, execution);
        }
    }

    public Tiling(Axis vertical, Axis horizontal) {
        this(Axis.wrapping(1), vertical, horizontal);
    }

    public int count() {
        return deep.count() * vertical.count() * horizontal.count();
    }

    /** How many solvers are alive at once. */
    public int solvers(int threads) {
        return Math.min(count(), Math.min(threads, MOST_AT_ONCE));
    }

    public Plane[] run(int channels, Supplier<Solver> factory, Execution execution) {
        Plane[] result = Plane.stack(channels, deep.length() * vertical.length(), horizontal.length());
        List<Solver> solvers = new ArrayList<>();
        int lanes = solvers(execution.threads());
        for (int lane = 0; lane < lanes; lane++) {
            solvers.add(factory.get());
        }
        Plane[][] solved = new Plane[lanes][];
        for (int done = 0; done < count(); done += lanes) {
            int first = done;
            int wave = Math.min(lanes, count() - first);
            Execution reporting = execution.part((double) first / count(), (double) (first + wave) / count());
            execution.forEach(
                    wave,
                    lane -> solved[lane] = solvers.get(lane)
                            .solve(
                                    deep.start((first + lane) / horizontal.count() / vertical.count()),
                                    vertical.start((first + lane) / horizontal.count() % vertical.count()),
                                    horizontal.start((first + lane) % horizontal.count()),
                                    lane == 0 ? reporting : execution.quiet()));
            for (int lane = 0; lane < wave; lane++) {
                for (int channel = 0; channel < channels; channel++) {
                    join(solved[lane][channel], first + lane, result[channel], execution);
                }
            }
            reporting.progress("restore", 1);
        }
        return result;
    }

    private void join(Plane window, int tile, Plane result, Execution execution) {
        int layer = tile / horizontal.count() / vertical.count();
        int down = tile / horizontal.count() % vertical.count();
        int across = tile % horizontal.count();
        int top = vertical.start(down);
        int left = horizontal.start(across);
        int from = Math.max(0, left);
        int to = Math.min(result.width(), left + window.width());
        float[] weights = new float[window.width()];
        for (int x = from; x < to; x++) {
            weights[x - left] = horizontal.weight(across, x);
        }
        window.forEachRow(execution, row -> {
            int z = deep.start(layer) + row / vertical.size();
            int y = top + row % vertical.size();
            boolean inside = z >= 0 && z < deep.length() && y >= 0 && y < vertical.length();
            float rowWeight = inside ? deep.weight(layer, z) * vertical.weight(down, y) : 0;
            if (rowWeight > 0) {
                float[] source = window.row(row);
                float[] target = result.row(z * vertical.length() + y);
                for (int x = from; x < to; x++) {
                    target[x] += rowWeight * weights[x - left] * source[x - left];
                }
            }
        });
    }
}
