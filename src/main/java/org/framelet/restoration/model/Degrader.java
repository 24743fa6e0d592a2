package org.framelet.restoration.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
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
     * @param lost the row-major positions that are lost, in all channels alike
     */
    public record Degraded(Samples samples, BitSet lost) {}

    public Degrader {
        InvalidInputException.requireNonNegative("noiseSigma", noiseSigma);
        if (!(missingFraction >= 0 && missingFraction <= 1)) {
            throw new InvalidInputException("missingFraction must be from 0 to 1, but is " + missingFraction);
        }
        if (boundary == Boundary.OPEN) {
            throw new InvalidInputException("boundary must be periodic, symmetric or zero here, but is open");
        }
    }

    /** The cost for data of this shape and a kernel of this size (1 by 1 for none). */
    public static Cost cost(Shape shape, int kernelRows, int kernelColumns) {
        long extended = (shape.rows() + (long) kernelRows) * (shape.columns() + kernelColumns - 1L);
        long blurring = kernelRows == 1 && kernelColumns == 1 ? 0 : 88 * extended;
        return new Cost(Double.BYTES * (shape.size() + shape.planeSize()) + blurring, 2e-7 * shape.size());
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
            double[] plane = data.plane(channel);
            if (blur != null) {
                plane = blurred(plane, excluded.of(channel), shape, blur, execution);
            }
            for (int i = 0; i < plane.length; i++) {
                double value = noiseSigma > 0 ? plane[i] + noiseSigma * noise.nextGaussian() : plane[i];
                result.set(channel, i, excluded.isMissing(channel, i) ? data.get(channel, i) : value);
                if (Double.isInfinite(result.get(channel, i))) {
                    throw new InvalidInputException(
                            "noiseSigma must keep the data within its number range, but is " + noiseSigma);
                }
            }
        }
        BitSet lost = new BitSet();
        Random loss = new Random(seed ^ LOSS_STREAM);
        for (int i = 0; i < shape.planeSize() && missingFraction > 0; i++) {
            lost.set(i, loss.nextDouble() < missingFraction);
        }
        return new Degraded(result, lost);
    }

    /** The weights that fall on excluded samples are shared among the others. */
    private double[] blurred(double[] plane, BitSet excluded, Shape shape, Kernel kernel, Execution execution) {
        if (excluded.isEmpty()) {
            return Convolution.apply(plane, shape, kernel, boundary, execution);
        }
        double[] hidden = new double[plane.length];
        double[] visible = plane.clone();
        excluded.stream().forEach(i -> {
            hidden[i] = 1;
            visible[i] = 0;
        });
        double[] missed = Convolution.apply(hidden, shape, kernel, boundary, execution);
        double[] sums = Convolution.apply(visible, shape, kernel, boundary, execution);
        Arrays.setAll(sums, i -> missed[i] < 0.999 ? sums[i] / (1 - missed[i]) : plane[i]);
        return sums;
    }
}
