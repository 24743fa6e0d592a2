package org.framelet.restoration.blur;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.framelet.restoration.model.Kernel;

/**
 * A picture's kernel as people have it, put right.
 *
 * @param notes what was changed, and what may be wrong still
 */
public record KernelRepair(Kernel kernel, List<String> notes) {
    /** Counted around the edges, a kernel that FFT code keeps at index 0 has less than this share of its variance. */
    private static final double WRAPPED = 0.4;

    /** A measured bead has room around it, and stands this many times above its background. */
    private static final int LEAST_BEAD_SIDE = 9;

    private static final double LEAST_PEAK = 1.5;

    /** Shaken kernels are often a pixel or two off their centre, which nobody sees. */
    private static final double OFF_CENTRE = 2;

    public static KernelRepair of(Kernel given) {
        return new KernelRepair(given, List.of())
                .unwrapped()
                .withoutBackground()
                .checked();
    }

    private KernelRepair with(Kernel other, String note) {
        return new KernelRepair(
                other, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    private KernelRepair unwrapped() {
        boolean down = isWrapped(kernel);
        boolean across = isWrapped(kernel.transposed());
        if (!(down || across) || !(down || kernel.rows() == 1) || !(across || kernel.columns() == 1)) {
            return this;
        }
        int rows = kernel.rows();
        int columns = kernel.columns();
        double[] rolled = IntStream.range(0, rows * columns)
                .mapToDouble(i -> kernel.weight(
                        Math.floorMod(i / columns - rows / 2, rows), Math.floorMod(i % columns - columns / 2, columns)))
                .toArray();
        return with(
                around(Kernel.of(rows, columns, rolled), rows / 2, columns / 2),
                "the kernel had its centre at index 0, as FFT code keeps it, and was moved to the middle");
    }

    /** Whether the rows' weights gather on both sides of row 0. */
    private static boolean isWrapped(Kernel kernel) {
        int rows = kernel.rows();
        double[] sums = IntStream.range(0, rows)
                .mapToDouble(y -> IntStream.range(0, kernel.columns())
                        .mapToDouble(x -> Math.abs(kernel.weight(y, x)))
                        .sum())
                .toArray();
        double least = Arrays.stream(sums).min().orElseThrow();
        double aboutZero = 0;
        double aboutMiddle = 0;
        for (int y = 0; y < rows; y++) {
            aboutZero += (sums[y] - least) * Math.pow(Math.min(y, rows - y), 2);
            aboutMiddle += (sums[y] - least) * Math.pow(y - (rows - 1) / 2.0, 2);
        }
        return rows >= 5
                && Math.min(sums[1], sums[rows - 1]) - least > 0.02 * (sums[0] - least)
                && aboutZero < WRAPPED * aboutMiddle;
    }

    /** A blur's own tail still falls from the second ring to the outermost; a camera's offset is the same in both. */
    private KernelRepair withoutBackground() {
        if (Math.min(kernel.rows(), kernel.columns()) < LEAST_BEAD_SIDE) {
            return this;
        }
        double[] outer = ring(0);
        double level = outer[outer.length / 2];
        double[] inner = ring(1);
        double noise = (outer[3 * outer.length / 4] - outer[outer.length / 4]) / 1.35;
        double[] weights = kernel.weights();
        if (level * weights.length < 0.05
                || noise > 0.25 * level
                || Math.abs(inner[inner.length / 2] - level) > 0.02 * level + 0.6 * noise
                || Arrays.stream(weights).max().orElseThrow() < LEAST_PEAK * level + 10 * noise) {
            return this;
        }
        Kernel bead = Kernel.of(
                kernel.rows(),
                kernel.columns(),
                Arrays.stream(weights)
                        .map(weight -> weight > level + 3 * noise ? weight - level : 0)
                        .toArray());
        Kernel.Moments moments = bead.moments();
        return with(
                around(
                        bead,
                        bead.rows() / 2 + (int) Math.round(moments.down()),
                        bead.columns() / 2 + (int) Math.round(moments.across())),
                String.format(
                        Locale.ROOT,
                        "the kernel stood on a background of %.4g, which was taken off, and was cut out around its centre",
                        level * kernel.originalSum()));
    }

    /** The sorted weights at this distance from the edge. */
    private double[] ring(int depth) {
        int rows = kernel.rows();
        int columns = kernel.columns();
        return IntStream.range(0, rows * columns)
                .filter(i -> Math.min(
                                Math.min(i / columns, rows - 1 - i / columns),
                                Math.min(i % columns, columns - 1 - i % columns))
                        == depth)
                .mapToDouble(i -> kernel.weight(i / columns, i % columns))
                .sorted()
                .toArray();
    }

    /** The smallest kernel that has this tap as its centre and holds the weights, and is no larger than before. */
    private static Kernel around(Kernel kernel, int row, int column) {
        int columns = kernel.columns();
        double[] weights = kernel.weights();
        double least = 1e-7 * Arrays.stream(weights).max().orElseThrow();
        int[] used = IntStream.range(0, weights.length)
                .filter(i -> Math.abs(weights[i]) > least)
                .toArray();
        int height = Math.min(
                kernel.rows(),
                2
                                * Arrays.stream(used)
                                        .map(i -> Math.abs(i / columns - row))
                                        .max()
                                        .orElse(0)
                        + 1);
        int width = Math.min(
                columns,
                2
                                * Arrays.stream(used)
                                        .map(i -> Math.abs(i % columns - column))
                                        .max()
                                        .orElse(0)
                        + 1);
        return Kernel.of(
                height,
                width,
                IntStream.range(0, height * width)
                        .mapToDouble(i -> {
                            int y = row - height / 2 + i / width;
                            int x = column - width / 2 + i % width;
                            return Math.min(y, x) >= 0 && y < kernel.rows() && x < columns ? kernel.weight(y, x) : 0;
                        })
                        .toArray());
    }

    /** A shift may be meant, so it is only named. */
    private KernelRepair checked() {
        Kernel.Moments moments = kernel.moments();
        boolean even = (kernel.rows() % 2 == 0 && Math.abs(moments.down()) > 0.4)
                || (kernel.columns() % 2 == 0 && Math.abs(moments.across()) > 0.4);
        if (!even && Math.hypot(moments.down(), moments.across()) < OFF_CENTRE) {
            return this;
        }
        return with(
                kernel,
                String.format(
                        Locale.ROOT,
                        "the kernel's weight lies %.1f rows and %.1f columns from its centre at index floor(size/2)%s, so the result moves by as much the other way",
                        moments.down(),
                        moments.across(),
                        even ? ", as an even size has no middle" : ""));
    }
}
