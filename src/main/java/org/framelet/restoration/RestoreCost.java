package org.framelet.restoration;

import java.util.Objects;
import org.framelet.array.Cost;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.frames.OversampledFrame;
import org.framelet.restoration.noise.OpponentColour;
import org.framelet.restoration.solve.Tiling;

/**
 * The heap and time of a restoration, from shapes and settings alone. The bytes for each sample of a window count the
 * planes that each solver holds, with a margin for the rows' own overhead.
 */
record RestoreCost(
        Shape data,
        Samples.Precision precision,
        int kernelRows,
        int kernelColumns,
        boolean mayHaveGaps,
        RestoreSettings settings,
        int threads) {
    private static final long MEGABYTE = 1 << 20;

    Cost total() {
        Method method = settings.methodFor(data);
        boolean line = settings.treatsAsLine(data);
        int together =
                method != Method.SBI && !line && data.channels() == OpponentColour.CHANNELS ? data.channels() : 1;
        // A row has a header and is padded, which is most of a narrow plane.
        long planeBytes = line ? 4L * data.planeSize() : data.rows() * (4L * data.columns() + 96);
        // The data and its result; with gaps also the first guess, and the filled data while it is denoised. When all
        // channels go together, the result is made only after that fourth set is free.
        long whole = planeBytes * together * (!mayHaveGaps && !blurred() ? 2 : together == data.channels() ? 3 : 4)
                + planeBytes / 2;
        long survey = Math.min(8 * MEGABYTE, 128L * data.planeSize());
        Cost fixed = new Cost(precision.bytes() * data.size() + whole + survey + MEGABYTE, 3e-8 * data.size());
        return fixed.plus(method == Method.SBI ? sbi() : line ? signal() : image(method, together));
    }

    private boolean blurred() {
        return kernelRows > 1 || kernelColumns > 1;
    }

    private int lineReach() {
        return Math.max(kernelRows, kernelColumns) / 2;
    }

    private int steps() {
        return blurred()
                ? Schedule.of(settings.quality(), settings.methodFor(data), true, 0, 1)
                        .descent()
                        .count()
                : 1;
    }

    private Cost sbi() {
        SbiPlan plan = new SbiPlan(settings, data);
        Tiling tiling = plan.tiling(kernelRows / 2, data.isSignal() ? lineReach() : kernelColumns / 2, false);
        Shape window = plan.window(tiling);
        Cost pass = plan.frame().cost(window, plan.levels());
        double redundancy = plan.frame().redundancy(data.kind(), plan.levels());
        long bytes = pass.bytes()
                + (long) (window.planeSize() * (100 + 32 * redundancy))
                + 2048L * (data.isSignal() ? 0 : window.rows() + window.columns());
        double step = (data.isSignal() || plan.frame() instanceof OversampledFrame ? 2 : 0.2) * pass.seconds()
                + 5e-9
                        * window.planeSize()
                        * Objects.requireNonNullElse(settings.sbi().cgIterations(), 1);
        return new Cost(
                bytes * tiling.solvers(threads), step * plan.mostIterations() * tiling.count() * data.channels());
    }

    private Cost signal() {
        Tiling tiling = Windows.forDenoising(1, data.planeSize(), true);
        long window = tiling.horizontal().size() + 40L * lineReach();
        // Three levels each hold six planes of up to a million samples, and choosing the depth builds all the tables.
        long shrinkers = 3 * 32 * Math.min(MEGABYTE, 4096 + (data.planeSize() < 1 << 14 ? 64 : 12) * window);
        long tables = Math.min(32 * MEGABYTE, 2048L * data.planeSize());
        return new Cost(
                tables + (shrinkers + (blurred() ? 130 : 50) * window) * tiling.solvers(threads),
                5e-7 * data.size() * steps());
    }

    private Cost image(Method method, int channels) {
        Tiling tiling =
                Windows.forIterating(data.rows(), data.columns(), kernelRows / 2, kernelColumns / 2, false, false);
        Tiling plain = Windows.forDenoising(data.rows(), data.columns(), false);
        long rows = Math.max(tiling.vertical().size(), plain.vertical().size() + 48L) + 24;
        long columns = Math.max(tiling.horizontal().size(), plain.horizontal().size() + 48L) + 24;
        boolean matches = method != Method.SHRINK;
        boolean best = matches && settings.quality() == Quality.BEST;
        boolean quick = method == Method.HYBRID
                && settings.quality() == Quality.FAST
                && settings.estimate() == HybridEstimate.REFINED;
        boolean iterates = blurred() || mayHaveGaps;
        long perSample = 90
                + 24L * channels
                + (quick ? 30 : matches ? 90 + 12L * channels : 0)
                + (best ? 90L : 0)
                + (iterates ? 16L * channels + (matches ? 50L : 0) : 0)
                + (blurred() ? 40L : 0);
        long perThread = matches ? (best ? 36L : quick ? 4L : 16L) * MEGABYTE : 0;
        int solvers = Math.max(tiling.solvers(threads), plain.solvers(threads));
        long blocks = (rows / 45) * (columns / 45);
        double seconds = (best ? 2e-5 : quick ? 4e-7 : matches ? 3e-6 : 2e-7) + 5e-8 * steps();
        return new Cost(
                solvers * (rows * columns * perSample + perThread * Math.min(threads, blocks)), seconds * data.size());
    }
}
