package org.framelet.restoration;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Plane;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.restoration.model.Mask;

/**
 * Channels in working units: floats with mean 0 and about the spread of an 8-bit photograph. So the solvers' constants
 * hold for data of any scale, and an offset costs them no precision. Data with one row or column lies along one row.
 */
final class Workpiece {
    private static final double SPREAD = 50;

    private final Samples samples;
    private final Mask mask;
    private final int[] channels;
    private final Moments[] moments;
    private final double unit;

    /**
     * The mean and standard deviation of a channel's known samples.
     *
     * @param integral whether they are all whole numbers
     */
    record Moments(double mean, double deviation, boolean integral) {
        static Moments of(Samples samples, Mask mask, int channel) {
            int size = samples.shape().planeSize();
            int known = size - mask.count(channel);
            if (known == 0) {
                throw new InvalidInputException("nothing is left to restore from: all " + size + " samples"
                        + (samples.shape().channels() > 1 ? " of channel " + channel : " of data")
                        + " are missing or masked");
            }
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            boolean integral = true;
            for (int i = mask.nextKnown(channel, 0); i < size; i = mask.nextKnown(channel, i + 1)) {
                double value = samples.get(channel, i);
                least = value < least ? value : least;
                most = value > most ? value : most;
                integral &= value == Math.rint(value);
            }
            // Sums are taken about the middle and in units of the range, where they can neither overflow nor cancel.
            double middle = least / 2 + most / 2;
            double range = most / 2 - least / 2;
            if (range < Double.MIN_NORMAL) {
                return new Moments(least, 0, integral);
            }
            double inverse = 1 / range;
            double sum = 0;
            double squares = 0;
            for (int i = mask.nextKnown(channel, 0); i < size; i = mask.nextKnown(channel, i + 1)) {
                double value = (samples.get(channel, i) - middle) * inverse;
                sum += value;
                squares += value * value;
            }
            double variance = Math.max(squares / known - Math.pow(sum / known, 2), 1e-10);
            return new Moments(middle + range * (sum / known), range * Math.sqrt(variance), integral);
        }
    }

    Workpiece(Samples samples, Mask mask, int[] channels, Moments[] allMoments) {
        this.samples = samples;
        this.mask = mask;
        this.channels = channels;
        this.moments =
                Arrays.stream(channels).mapToObj(channel -> allMoments[channel]).toArray(Moments[]::new);
        this.unit = Arrays.stream(moments)
                .mapToDouble(m -> m.deviation / moments.length / SPREAD)
                .sum();
    }

    /** Whether every known sample of each channel has one value. */
    boolean isConstant() {
        return unit < Double.MIN_NORMAL;
    }

    /** One working unit in the data's units. */
    double unit() {
        return unit;
    }

    /** A channel's zero in working units. */
    double zero(int plane) {
        return -moments[plane].mean / unit;
    }

    /** The distance between whole numbers in working units, or 0 if the data has other values. */
    double quantum() {
        return Arrays.stream(moments).allMatch(Moments::integral) ? 1 / unit : 0;
    }

    /** The noise that rounding to whole numbers has added, in working units. */
    double roundingNoise() {
        return quantum() / Math.sqrt(12);
    }

    /** The channels, with NaN where a sample is missing. */
    Plane[] load(boolean asLine, Execution execution) {
        Shape shape = samples.shape();
        Plane[] planes = asLine
                ? Plane.stack(channels.length, 1, shape.planeSize())
                : Plane.stack(channels.length, shape.rows(), shape.columns());
        for (int k = 0; k < planes.length; k++) {
            Plane plane = planes[k];
            int channel = channels[k];
            double mean = moments[k].mean;
            double inverse = 1 / unit;
            plane.forEachRow(execution, row -> {
                float[] line = plane.row(row);
                for (int x = 0, i = row * plane.width(); x < plane.width(); x++, i++) {
                    line[x] = mask.isMissing(channel, i)
                            ? Float.NaN
                            : (float) ((samples.get(channel, i) / 2 - mean / 2) * inverse * 2);
                }
            });
        }
        return planes;
    }

    /**
     * Writes restored planes to their channels of {@code result}.
     *
     * @param keepKnown whether the known samples are clean, and so are copied exactly
     */
    void store(Plane[] planes, boolean keepKnown, Samples result, Execution execution) {
        double largest = result.precision() == Samples.Precision.SINGLE ? Float.MAX_VALUE : Double.MAX_VALUE;
        for (int k = 0; k < planes.length; k++) {
            Plane plane = planes[k];
            int channel = channels[k];
            double mean = moments[k].mean;
            plane.forEachRow(execution, row -> {
                float[] line = plane.row(row);
                for (int x = 0, i = row * plane.width(); x < plane.width(); x++, i++) {
                    double value =
                            keepKnown && !mask.isMissing(channel, i) ? samples.get(channel, i) : mean + unit * line[x];
                    if (!(Math.abs(value) <= largest)) {
                        throw new InvalidInputException(
                                "the restored data leaves the range of its number type: scale data down");
                    }
                    result.set(channel, i, value);
                }
            });
        }
    }

    /** Writes each constant channel's value to all of its samples. */
    void storeConstant(Samples result) {
        for (int k = 0; k < channels.length; k++) {
            for (int i = 0; i < result.shape().planeSize(); i++) {
                result.set(channels[k], i, moments[k].mean);
            }
        }
    }
}
