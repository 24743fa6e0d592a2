package org.framelet.array;

import java.util.Arrays;

/**
 * An image or signal in the caller's units: one flat row-major plane per channel, NaN where a sample is missing.
 * Threads may write distinct samples at once.
 */
public final class Samples {
    /** How samples are stored. Single precision halves the memory, and holds integers of up to 24 bits exactly. */
    public enum Precision {
        SINGLE(Float.BYTES),
        DOUBLE(Double.BYTES);

        private final int bytes;

        Precision(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }
    }

    private final Shape shape;
    private final boolean single;
    private final float[][] floats;
    private final double[][] doubles;

    private Samples(Shape shape, float[][] floats, double[][] doubles) {
        this.shape = shape;
        this.single = floats.length > 0;
        this.floats = floats;
        this.doubles = doubles;
        if (floats.length + doubles.length != shape.channels()
                || (single ? floats[0].length : doubles[0].length) != shape.planeSize()) {
            throw new IllegalArgumentException("the planes do not have shape " + shape);
        }
    }

    public static Samples zeros(Shape shape, Precision precision) {
        return precision == Precision.SINGLE
                ? wrap(shape, new float[shape.channels()][shape.planeSize()])
                : wrap(shape, new double[shape.channels()][shape.planeSize()]);
    }

    /** Takes ownership of {@code planes[channel][row * columns + column]}. */
    public static Samples wrap(Shape shape, float[]... planes) {
        return new Samples(shape, planes, new double[0][]);
    }

    /** Takes ownership of {@code planes[channel][row * columns + column]}. */
    public static Samples wrap(Shape shape, double[]... planes) {
        return new Samples(shape, new float[0][], planes);
    }

    public Shape shape() {
        return shape;
    }

    public Precision precision() {
        return single ? Precision.SINGLE : Precision.DOUBLE;
    }

    public double get(int channel, int index) {
        return single ? floats[channel][index] : doubles[channel][index];
    }

    public void set(int channel, int index, double value) {
        if (single) {
            floats[channel][index] = (float) value;
        } else {
            doubles[channel][index] = value;
        }
    }

    /** A copy of one channel. */
    public double[] plane(int channel) {
        double[] copy = new double[shape.planeSize()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = get(channel, i);
        }
        return copy;
    }

    public void setPlane(int channel, double[] values) {
        for (int i = 0; i < values.length; i++) {
            set(channel, i, values[i]);
        }
    }

    /** These very planes, not a copy, under another shape of the same size. */
    public Samples as(Shape other) {
        return new Samples(other, floats, doubles);
    }

    /** Some of these very planes, not a copy. */
    public Samples select(int... channels) {
        Shape part = shape.withChannels(channels.length);
        return single
                ? wrap(part, Arrays.stream(channels).mapToObj(c -> floats[c]).toArray(float[][]::new))
                : wrap(part, Arrays.stream(channels).mapToObj(c -> doubles[c]).toArray(double[][]::new));
    }

    public Samples copy() {
        Samples copy = zeros(shape, precision());
        for (int channel = 0; channel < shape.channels(); channel++) {
            if (single) {
                System.arraycopy(floats[channel], 0, copy.floats[channel], 0, shape.planeSize());
            } else {
                System.arraycopy(doubles[channel], 0, copy.doubles[channel], 0, shape.planeSize());
            }
        }
        return copy;
    }
}
