package org.framelet.frames;

import java.util.Arrays;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.fft.Spectrum;

/**
 * One level of a separable transform in the frequency domain, line by line so that intermediate values stay in cache.
 * Child {@code a * horizontal.size() + b} belongs to vertical filter a and horizontal filter b.
 *
 * @param vertical empty for a signal
 * @param complex whether the children are complex. If their parent is real, the vertical filters are one-sided and the
 *     lines that they empty are never touched.
 */
record Stage(List<Filter> vertical, List<Filter> horizontal, boolean complex) {
    private static final int SAMPLES_PER_TASK = 1 << 14;

    /** Fills the children, which are all zeros. */
    void split(Spectrum parent, Spectrum[] children, Execution execution) {
        int rows = children[0].rows();
        if (vertical.isEmpty()) {
            execution.forEach(children.length, b -> horizontal.get(b).fold(parent.line(0), children[b].line(0)));
            return;
        }
        execution.forRanges(children[0].storedRows(), grain(parent), (from, to) -> {
            double[] mirrored = new double[2 * parent.columns()];
            double[] line = new double[mirrored.length];
            for (int k = from; k < to; k++) {
                boolean aliased = k == 0 || !complex || !parent.isHalf();
                double[] alias = aliased ? parent.line(k + rows, mirrored) : null;
                for (int a = 0; a < vertical.size(); a++) {
                    vertical.get(a).foldLines(k, parent.line(k), alias, line);
                    for (int b = 0; b < horizontal.size(); b++) {
                        horizontal.get(b).fold(line, children[a * horizontal.size() + b].line(k));
                    }
                }
            }
        });
    }

    /** The transpose of {@link #split}. The parent is all zeros, and if it is real it gets the real part. */
    void merge(Spectrum[] children, Spectrum parent, Execution execution) {
        int rows = children[0].rows();

        if (vertical.isEmpty()) {
            unfold(children, 0, 0, parent.line(0));
            return;
        }
        execution.forRanges(children[0].storedRows(), grain(parent), (from, to) -> {
            double[] line = new double[2 * parent.columns()];
            double[] beyond = new double[line.length];
            for (int k = from; k < to; k++) {
                boolean stored = k + rows < parent.storedRows();
                boolean mirrored = !stored && !complex && 2 * k != rows;
                // Taking the real part shares a one-sided line equally with its mirror image.
                double weight = complex && !stored ? 0.5 : 1;
                for (int a = 0; a < vertical.size(); a++) {
                    Arrays.fill(line, 0);
                    unfold(children, a, k, line);
                    vertical.get(a).addLine(k, weight, line, parent.line(k));
                    if (stored || mirrored) {
                        vertical.get(a).addLine(k + rows, 1, line, stored ? parent.line(k + rows) : beyond);
                    }
                }
                if (mirrored) {
                    Spectrum.mirror(beyond, parent.line(rows - k));
                    Arrays.fill(beyond, 0);
                }
            }
        });
    }

    private void unfold(Spectrum[] children, int a, int k, double[] line) {
        for (int b = 0; b < horizontal.size(); b++) {
            horizontal.get(b).unfold(children[a * horizontal.size() + b].line(k), line);
        }
    }

    private static int grain(Spectrum parent) {
        return Math.max(4, SAMPLES_PER_TASK / parent.columns());
    }
}
