package org.framelet.restoration.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Plane;
import org.framelet.array.Samples;
import org.framelet.array.Shape;

/**
 * Channels in working units: floats with mean 0 and about the spread of an 8-bit photograph. So the solvers' constants
 * hold for data of any scale, and an offset costs them no precision. Data with one row or column lies along one row.
 */
public final class Workpiece {
    private static final double SPREAD = 50;

    private final Samples samples;
    private final Mask mask;
    private final int[] channels;
    private final Moments[] moments;
    private final boolean line;
    private final double unit;

    /**
     * The mean and standard deviation of a channel's known samples.
     *
     * @param integral whether they are all whole numbers
     */
    public record Moments(double mean, double deviation, boolean integral) {
        public static Moments of(Samples samples, Mask mask, int channel) {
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

    /** @param moments those of each of the channels */
    public Workpiece(Samples samples, Mask mask, int[] channels, Moments[] moments, boolean line) {
        this.line = line;
        this.samples = samples;
        this.mask = mask;
        this.channels = channels;
        this.moments = moments;
        this.unit = Arrays.stream(moments)
                .mapToDouble(m -> m.deviation / moments.length / SPREAD)
                .sum();
    }

    /** The same channels without some more samples of each, in the units that the rest then suggest. */
    public Workpiece without(BitSet[] marks) {
        Mask wider = mask.plus(channels, marks);
        return new Workpiece(
                samples,
                wider,
                channels,
                Arrays.stream(channels)
                        .mapToObj(channel -> Moments.of(samples, wider, channel))
                        .toArray(Moments[]::new),
                line);
    }

    /** The same channels and units with another mask. */
    public Workpiece masked(Mask other) {
        return new Workpiece(samples, other, channels, moments, line);
    }

    public Mask mask() {
        return mask;
    }

    public int[] channels() {
        return channels;
    }

    /** The shape of the planes: a signal if they are one row that stands for a line. */
    public Shape shape() {
        return line
                ? Shape.signal(samples.shape().planeSize(), channels.length)
                : samples.shape().withChannels(channels.length);
    }

    /** Whether every known sample of each channel has one value. */
    public boolean isConstant() {
        return unit < Double.MIN_NORMAL;
    }

    /** One working unit in the data's units. */
    public double unit() {
        return unit;
    }

    /** The mean of the channels' zeros. */
    public double zero() {
        return IntStream.range(0, channels.length).mapToDouble(this::zero).sum() / channels.length;
    }

    /** A channel's zero in working units. */
    public double zero(int plane) {
        return -moments[plane].mean / unit;
    }

    /** The distance between whole numbers in working units, or 0 if the data has other values. */
    public double quantum() {
        return Arrays.stream(moments).allMatch(Moments::integral) ? 1 / unit : 0;
    }

    /** The noise that rounding to whole numbers has added, in working units. */
    public double roundingNoise() {
        return quantum() / Math.sqrt(12);
    }

    /** The channels, with NaN where a sample is missing. */
    public Plane[] load(Execution execution) {
        Shape shape = samples.shape();
        Plane[] planes = line
                ? Plane.stack(channels.length, 1, shape.planeSize())
                : Plane.stack(channels.length, shape.rows(), shape.columns());
        for (int k = 0; k < planes.length; k++) {
            Plane plane = planes[k];
            int channel = channels[k];
            double mean = moments[k].mean;
            double inverse = isConstant() ? 0 : 1 / unit;
            plane.forEachRow(execution, row -> {
                float[] values = plane.row(row);
                for (int x = 0, i = row * plane.width(); x < plane.width(); x++, i++) {
                    values[x] = mask.isMissing(channel, i)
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
     * @param kept for each plane, the samples that are copied exactly from the data
     */
    public void store(Plane[] planes, BitSet[] kept, Samples result, Execution execution) {
        double largest = result.precision() == Samples.Precision.SINGLE ? Float.MAX_VALUE : Double.MAX_VALUE;
        for (int k = 0; k < planes.length; k++) {
            Plane plane = planes[k];
            int channel = channels[k];
            double mean = moments[k].mean;
            BitSet copied = kept[k];
            plane.forEachRow(execution, row -> {
                float[] values = plane.row(row);
                for (int x = 0, i = row * plane.width(); x < plane.width(); x++, i++) {
                    double value =
                            copied.get(i) ? samples.get(channel, i) : isConstant() ? mean : mean + unit * values[x];
                    if (!(Math.abs(value) <= largest)) {
                        throw new InvalidInputException(
                                "the restored data leaves the range of its number type: scale data down");
                    }
                    result.set(channel, i, value);
                }
            });
        }
    }
}
