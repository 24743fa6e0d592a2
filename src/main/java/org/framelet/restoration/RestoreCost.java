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
        Effort effort = effort(method, channels);
        boolean iterates = blurred() || mayHaveGaps;
        long perSample = 90
                + 24L * channels
                + effort.bytesPerSample
                + (iterates ? 16L * channels + (method == Method.SHRINK ? 0 : 50L) : 0)
                + (blurred() ? 40L : 0);
        int solvers = Math.max(tiling.solvers(threads), plain.solvers(threads));
        long blocks = (rows / 45) * (columns / 45);
        return new Cost(
                solvers * (rows * columns * perSample + effort.bytesPerThread * Math.min(threads, blocks)),
                (effort.secondsPerSample + 5e-8 * steps()) * data.size());
    }

    /** An image denoiser's time, and the memory that its patches add to that of shrinkage. */
    private record Effort(long bytesPerSample, long bytesPerThread, double secondsPerSample) {}

    private Effort effort(Method method, int channels) {
        if (method == Method.SHRINK) {
            return new Effort(0, 0, 2e-7);
        }
        if (settings.quality() == Quality.BEST) {
            return new Effort(180 + 12L * channels, 36 * MEGABYTE, 2e-5);
        }
        boolean quick = method == Method.HYBRID
                && settings.quality() == Quality.FAST
                && settings.estimate() == HybridEstimate.REFINED;
        return quick ? new Effort(30, 4 * MEGABYTE, 4e-7) : new Effort(90 + 12L * channels, 16 * MEGABYTE, 3e-6);
    }
}
