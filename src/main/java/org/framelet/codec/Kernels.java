package org.framelet.codec;

import java.util.Arrays;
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

    /**
     * The weights, not yet normalised. A picture gives the mean of its channels times its opacity, or the opacity alone if it
     * is drawn in black on nothing. For a signal, one row or one column gives the taps.
     */
    public static Samples of(Media kernel, Shape.Kind dataKind) {
        Shape shape = kernel.shape();
        Samples weights = kernel.format().isPicture() ? brightness(kernel) : kernel.samples();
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
