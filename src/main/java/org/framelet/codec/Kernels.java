package org.framelet.codec;

import java.util.Arrays;
import java.util.List;
import org.framelet.array.Axes;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.picture.Picture;

/** Finds the weights of a blur kernel in a picture, a table or an array. */
public final class Kernels {
    /** Reads every number of a table as a weight, where data would have its time column recognised. */
    public static final ReadOptions READ_OPTIONS = ReadOptions.DEFAULTS.withKind(Shape.Kind.IMAGE);

    private Kernels() {}

    /** A kernel has the data's z, y and x in their order, or its y and x alone. The pages of a file are slices. */
    public static ReadOptions readOptions(Shape data) {
        Axes axes = Axes.of(data);
        if (data.isSignal() || data.axes() == null) {
            return READ_OPTIONS;
        }
        return READ_OPTIONS.withAxes(
                axes.has('z')
                        ? List.of(axes.lettersAmong("zyx"), axes.lettersAmong("yx"), "zyx")
                        : List.of(axes.lettersAmong("yx")));
    }

    /**
     * The weights, not yet normalised. A picture gives the mean of its channels times its opacity, or the opacity alone if it
     * is drawn in black on nothing. For a signal, one row or one column gives the taps.
     */
    public static Samples of(Media kernel, Shape.Kind dataKind) {
        Shape shape = kernel.shape();
        Samples weights = kernel.format().isPicture() && !hasSlices(shape) ? brightness(kernel) : kernel.samples();
        for (int channel = 0; channel < weights.shape().channels(); channel++) {
            if (Arrays.stream(weights.plane(channel)).anyMatch(Double::isNaN)) {
                throw new InvalidInputException(
                        "kernel must have a number in every place, but has an empty cell or NaN");
            }
        }
        boolean line = weights.shape().channels() == 1 && (shape.rows() == 1 || shape.columns() == 1);
        return dataKind == Shape.Kind.SIGNAL && line
                ? Samples.wrap(Shape.signal(shape.planeSize(), 1), weights.plane(0))
                : weights;
    }

    /** Whether a kernel that was read with {@link #readOptions} is a volume. */
    public static boolean hasSlices(Shape kernel) {
        return kernel.isArranged() && Axes.of(kernel).length('z') > 1;
    }

    private static Samples brightness(Media picture) {
        Shape shape = picture.shape();
        if (Picture.of(picture).pageChannels() != shape.channels()) {
            throw new InvalidInputException("kernel must be one picture, but is a stack of shape " + shape);
        }
        Samples alpha = Picture.of(picture).premultiplied() ? null : picture.alpha();
        boolean black = alpha != null && Conversion.largest(picture.samples()) == 0;
        double[] weights = new double[shape.planeSize()];
        for (int i = 0; i < weights.length; i++) {
            double sum = 0;
            for (int channel = 0; channel < shape.channels(); channel++) {
                sum += picture.samples().get(channel, i);
            }
            weights[i] = (black ? 1 : sum / shape.channels())
                    * (alpha == null ? 1 : alpha.get(0, i) / picture.origin().opaque());
        }
        return Samples.wrap(shape.withChannels(1), weights);
    }
}
