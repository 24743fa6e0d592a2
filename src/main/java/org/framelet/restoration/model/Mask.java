package org.framelet.restoration.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;

/** Which samples of an image or signal are missing. Immutable. */
public final class Mask {
    private final Shape shape;
    private final BitSet[] missing;

    private Mask(Shape shape, BitSet[] missing) {
        this.shape = shape;
        this.missing = missing;
    }

    public static Mask none(Shape shape) {
        return new Mask(
                shape, Stream.generate(BitSet::new).limit(shape.channels()).toArray(BitSet[]::new));
    }

    /** The samples of {@code data} that are NaN. */
    public static Mask gapsOf(Samples data) {
        Shape shape = data.shape();
        BitSet[] missing = new BitSet[shape.channels()];
        for (int channel = 0; channel < missing.length; channel++) {
            missing[channel] = new BitSet();
            for (int i = 0; i < shape.planeSize(); i++) {
                if (!Double.isFinite(data.get(channel, i))) {
                    missing[channel].set(i);
                }
            }
        }
        return new Mask(shape, missing);
    }

    /** Refuses a mask that has neither the data's shape nor that shape with one channel for all. */
    public static void requireFits(Shape mask, Shape data) {
        if (mask.rows() != data.rows()
                || mask.columns() != data.columns()
                || (mask.channels() != 1 && mask.channels() != data.channels())) {
            throw new InvalidInputException("mask must have the shape of data, " + data + ", but has shape " + mask);
        }
    }

    /**
     * This mask with more samples missing.
     *
     * @param marks one row-major set for all channels, or one for each
     * @param invert whether it is the unmarked samples that are missing
     */
    public Mask plus(Shape marksShape, List<BitSet> marks, boolean invert) {
        requireFits(marksShape, shape);
        BitSet[] union = new BitSet[missing.length];
        for (int channel = 0; channel < union.length; channel++) {
            union[channel] = (BitSet) marks.get(channel % marks.size()).clone();
            if (invert) {
                union[channel].flip(0, shape.planeSize());
            }
            union[channel].or(missing[channel]);
        }
        return new Mask(shape, union);
    }

    public Mask plus(Mask other) {
        return other.isEmpty() ? this : plus(shape, List.of(other.missing), false);
    }

    /** This mask with more samples of some channels missing. */
    public Mask plus(int[] channels, BitSet[] marks) {
        BitSet[] union = missing.clone();
        for (int k = 0; k < channels.length; k++) {
            union[channels[k]] = of(channels[k]);
            union[channels[k]].or(marks[k]);
        }
        return new Mask(shape, union);
    }

    /** The mask of some channels. */
    public Mask select(int... channels) {
        return new Mask(
                shape.withChannels(channels.length),
                Arrays.stream(channels).mapToObj(channel -> missing[channel]).toArray(BitSet[]::new));
    }

    public Shape shape() {
        return shape;
    }

    /** A copy of one channel's row-major marks. */
    public BitSet of(int channel) {
        return (BitSet) missing[channel].clone();
    }

    public boolean isMissing(int channel, int index) {
        return missing[channel].get(index);
    }

    /** The first index from {@code from} on whose sample is not missing; it may lie past the end. */
    public int nextKnown(int channel, int from) {
        return missing[channel].nextClearBit(from);
    }

    public int count(int channel) {
        return missing[channel].cardinality();
    }

    /** The missing share of all samples, from 0 to 1. */
    public double fraction() {
        long count = 0;
        for (BitSet channel : missing) {
            count += channel.cardinality();
        }
        return (double) count / shape.size();
    }

    /** The number of unbroken runs of missing samples, in all channels. */
    public long runs() {
        return Arrays.stream(missing).mapToLong(Mask::runs).sum();
    }

    public static long runs(BitSet marks) {
        long runs = 0;
        for (int from = marks.nextSetBit(0); from >= 0; from = marks.nextSetBit(marks.nextClearBit(from))) {
            runs++;
        }
        return runs;
    }

    public boolean isEmpty() {
        return fraction() == 0;
    }
}
