package org.framelet.restoration.model;

import java.util.Arrays;
import org.framelet.array.Axes;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * How close data is to a reference. Ratios are in decibels, and infinite where the two are equal.
 *
 * @param snr the reference's variance over the mean squared error; minus infinity for a constant reference
 * @param ssim the mean structural similarity over all channels
 * @param spectralAngle the mean angle in degrees between the two vectors of channels at each position, leaving out
 *     positions where either is zero; null if there is one channel or no such position
 */
public record Comparison(
        double peak,
        double rmse,
        double psnr,
        double snr,
        double ssim,
        double[] channelPsnr,
        @Nullable Double spectralAngle) {

    public static Cost cost(Shape shape) {
        return new Cost(
                (4 << 20) + 1024L * shape.columns() * Runtime.getRuntime().availableProcessors(), 1e-7 * shape.size());
    }

    /** Refuses shapes that cannot be compared. */
    public static void requireSameShape(Shape data, Shape reference) {
        if (data.rows() != reference.rows()
                || data.columns() != reference.columns()
                || data.channels() != reference.channels()
                || (data.isArranged()
                        && reference.isArranged()
                        && !Arrays.equals(data.dimensions(), reference.dimensions()))) {
            throw new InvalidInputException(
                    "reference must have the shape of data, " + data + ", but has shape " + reference);
        }
    }

    /** Compares; without a {@code peak} the reference's range is taken, or 1 if it is constant. */
    public static Comparison of(Samples data, Samples reference, @Nullable Double peak, Execution execution) {
        Shape shape = data.shape();
        requireSameShape(shape, reference.shape());
        Extent extent = Extent.of(reference, "reference");
        Extent other = Extent.of(data, "data");
        double range = extent.most > extent.least ? extent.most - extent.least : 1;
        double top = InvalidInputException.requirePositive("peak", peak == null ? range : peak);
        // Squares are taken in this unit, so that they neither overflow nor vanish.
        double unit = Math.max(Math.max(extent.magnitude(), other.magnitude()), Double.MIN_NORMAL);
        double[] errors = new double[shape.channels()];
        double variance = 0;
        double ssim = 0;
        for (int channel = 0; channel < errors.length; channel++) {
            execution.progress("compare", (double) channel / errors.length);
            for (int i = 0; i < shape.planeSize(); i++) {
                double truth = reference.get(channel, i) / unit;
                double error = data.get(channel, i) / unit - truth;
                errors[channel] += error * error / shape.planeSize();
                variance += Math.pow(truth - extent.mean / unit, 2) / shape.size();
            }
            ssim += new StructuralSimilarity(data, reference, channel, top, unit).mean(execution) / errors.length;
        }
        double error = Arrays.stream(errors).sum() / errors.length;
        double peakDecibels = 20 * (Math.log10(top) - Math.log10(unit));
        return new Comparison(
                top,
                unit * Math.sqrt(error),
                peakDecibels - 10 * Math.log10(error),
                error == 0 ? Double.POSITIVE_INFINITY : 10 * Math.log10(variance / error),
                ssim,
                Arrays.stream(byChannel(errors, shape.arrayAxes()))
                        .map(e -> peakDecibels - 10 * Math.log10(e))
                        .toArray(),
                shape.arrayAxes().channels() > 1 ? spectralAngle(data, reference, unit) : null);
    }

    /** The mean of the planes' errors over time and depth. */
    private static double[] byChannel(double[] errors, Axes axes) {
        double[] means = new double[axes.channels()];
        int frames = errors.length / means.length;
        for (int i = 0; i < errors.length; i++) {
            means[i % means.length] += errors[axes.plane(i / means.length, i % means.length)] / frames;
        }
        return means;
    }

    private static @Nullable Double spectralAngle(Samples data, Samples reference, double unit) {
        double sum = 0;
        long count = 0;
        Axes axes = data.shape().arrayAxes();
        for (int frame = 0; frame < data.shape().channels() / axes.channels(); frame++) {
            int[] planes = new int[axes.channels()];
            for (int channel = 0; channel < planes.length; channel++) {
                planes[channel] = axes.plane(frame, channel);
            }
            for (int i = 0; i < data.shape().planeSize(); i++) {
                double xy = 0;
                double xx = 0;
                double yy = 0;
                for (int channel : planes) {
                    double x = data.get(channel, i) / unit;
                    double y = reference.get(channel, i) / unit;
                    xy += x * y;
                    xx += x * x;
                    yy += y * y;
                }
                if (xx * yy > 0) {
                    sum += Math.acos(Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy))));
                    count++;
                }
            }
        }
        return count == 0 ? null : Math.toDegrees(sum / count);
    }

    private record Extent(double least, double most, double mean) {
        static Extent of(Samples samples, String field) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            double mean = 0;
            for (int channel = 0; channel < samples.shape().channels(); channel++) {
                for (int i = 0; i < samples.shape().planeSize(); i++) {
                    double value = samples.get(channel, i);
                    if (!Double.isFinite(value)) {
                        throw new InvalidInputException(
                                field + " must be complete to be compared, but its sample " + i + " is missing");
                    }
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                    mean += value / samples.shape().size();
                }
            }
            return new Extent(least, most, mean);
        }

        double magnitude() {
            return Math.max(Math.abs(least), Math.abs(most));
        }
    }
}
