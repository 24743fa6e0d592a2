package org.framelet.restoration.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.framelet.array.Axes;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Blurs data, adds white Gaussian noise and picks samples to lose. The draws come from {@link Random}, whose sequence
 * is the same on every JVM, and the loss has a stream of its own: one seed loses the same samples with or without
 * noise.
 */
public record Degrader(@Nullable Kernel blur, Boundary boundary, double noiseSigma, double missingFraction, long seed) {
    private static final long LOSS_STREAM = 0x9E3779B97F4A7C15L;

    /**
     * Degraded data.
     *
     * @param samples blurred and noisy, and still present where they are lost: how to show a loss depends on the format
     * @param lost for each plane, the row-major positions that are lost: alike in the channels of one time and depth
     */
    public record Degraded(Samples samples, List<BitSet> lost) {}

    public Degrader {
        InvalidInputException.requireNonNegative("noiseSigma", noiseSigma);
        if (!(missingFraction >= 0 && missingFraction <= 1)) {
            throw new InvalidInputException("missingFraction must be from 0 to 1, but is " + missingFraction);
        }
        if (boundary == Boundary.OPEN) {
            throw new InvalidInputException("boundary must be periodic, symmetric or zero here, but is open");
        }
    }

    /** The cost for data of this shape and a kernel of this size (1 by 1 by 1 for none). */
    public static Cost cost(Shape shape, int kernelSlices, int kernelRows, int kernelColumns) {
        long extended = (shape.rows() + (long) kernelRows) * (shape.columns() + kernelColumns - 1L);
        long blurring = kernelSlices == 1 && kernelRows == 1 && kernelColumns == 1 ? 0 : 112 * extended;
        return new Cost(
                Double.BYTES * (shape.size() + shape.planeSize()) + shape.size() / 8 + blurring,
                2e-7 * kernelSlices * shape.size());
    }

    public Degraded apply(Samples data, Execution execution) {
        return apply(data, Mask.none(data.shape()), execution);
    }

    /** Degrades all but the samples that are no part of the data: those stay as they are, and the blur does not spread them. */
    public Degraded apply(Samples data, Mask excluded, Execution execution) {
        Shape shape = data.shape();
        if (blur != null) {
            blur.requireFits(shape);
            if (!Mask.gapsOf(data).isEmpty()) {
                throw new InvalidInputException("data must be complete to be blurred, but has missing samples");
            }
        }
        Samples result = Samples.zeros(shape, data.precision());
        Random noise = new Random(seed);
        for (int channel = 0; channel < shape.channels(); channel++) {
            execution.progress("degrade", (double) channel / shape.channels());
            double[] plane = blur == null ? data.plane(channel) : blurred(data, channel, excluded, blur, execution);
            for (int i = 0; i < plane.length; i++) {
                double value = noiseSigma > 0 ? plane[i] + noiseSigma * noise.nextGaussian() : plane[i];
                result.set(channel, i, excluded.isMissing(channel, i) ? data.get(channel, i) : value);
                if (Double.isInfinite(result.get(channel, i))) {
                    throw new InvalidInputException(
                            "noiseSigma must keep the data within its number range, but is " + noiseSigma);
                }
            }
        }
        return new Degraded(result, losses(shape));
    }

    private List<BitSet> losses(Shape shape) {
        Axes axes = shape.arrayAxes();
        BitSet[] planes = new BitSet[shape.channels()];
        Random loss = new Random(seed ^ LOSS_STREAM);
        for (int frame = 0; frame < axes.frames(); frame++) {
            BitSet lost = new BitSet();
            for (int i = 0; i < shape.planeSize() && missingFraction > 0; i++) {
                lost.set(i, loss.nextDouble() < missingFraction);
            }
            for (int channel = 0; channel < axes.channels(); channel++) {
                planes[axes.plane(frame, channel)] = lost;
            }
        }
        return List.of(planes);
    }

    /** Each slice of the kernel blurs the plane that lies under it. The weights that fall on excluded samples are shared among the others. */
    private double[] blurred(Samples data, int plane, Mask excluded, Kernel kernel, Execution execution) {
        Shape shape = data.shape();
        Axes axes = Axes.of(shape);
        int step = axes.planeStep('z');
        int z = step == 0 ? 0 : plane / step % axes.length('z');
        double[] sums = new double[shape.planeSize()];
        double[] missed = new double[sums.length];
        for (int slice = 0; slice < kernel.slices(); slice++) {
            int from = boundary.source(z + kernel.slices() / 2 - slice, axes.length('z'));
            if (from < 0) {
                continue;
            }
            double[] visible = data.plane(plane + (from - z) * step);
            BitSet marks = excluded.of(plane + (from - z) * step);
            if (!marks.isEmpty()) {
                double[] hidden = new double[sums.length];
                marks.stream().forEach(i -> {
                    hidden[i] = 1;
                    visible[i] = 0;
                });
                add(missed, Convolution.apply(hidden, shape, kernel, slice, boundary, execution));
            }
            add(sums, Convolution.apply(visible, shape, kernel, slice, boundary, execution));
        }
        Arrays.setAll(sums, i -> missed[i] < 0.999 ? sums[i] / (1 - missed[i]) : data.get(plane, i));
        return sums;
    }

    private static void add(double[] sums, double[] values) {
        Arrays.setAll(sums, i -> sums[i] + values[i]);
    }
}
