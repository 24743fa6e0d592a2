package org.framelet.restoration.blur;

import org.framelet.array.Samples;
import org.framelet.restoration.model.Mask;

/** The mean of a picture's channels, read where it is wanted, so that a large picture costs no more than a small one. */
public final class Luminance {
    /** At most so many rows and columns are read to find the brightest value. */
    private static final int SURVEYED = 400;

    private final Samples samples;
    private final Mask unknown;
    private final double[] ceilings;
    private final double origin;
    private final double scale;
    private final boolean integral;

    /** @param unknown the samples that are not to be read */
    public Luminance(Samples samples, Mask unknown) {
        this.samples = samples;
        this.unknown = unknown;
        this.ceilings = new double[samples.shape().channels()];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        for (int channel = 0; channel < ceilings.length; channel++) {
            double top = Double.NEGATIVE_INFINITY;
            int atTop = 0;
            for (int y = 0; y < height(); y += 1 + height() / SURVEYED) {
                for (int x = 0; x < width(); x += 1 + width() / SURVEYED) {
                    if (!unknown.isMissing(channel, y * width() + x)) {
                        double value = samples.get(channel, y * width() + x);
                        atTop = value > top ? 1 : value == top ? atTop + 1 : atTop;
                        top = Math.max(top, value);
                        least = Math.min(least, value);
                        whole &= value == Math.rint(value);
                    }
                }
            }
            ceilings[channel] = atTop > 8 ? top : Double.POSITIVE_INFINITY;
            most = Math.max(most, top);
        }
        this.integral = whole;
        this.origin = most > least ? least : 0;
        this.scale = most / 2 - least / 2 > Double.MIN_NORMAL ? 1 / (most / 2 - least / 2) / ceilings.length : 0;
    }

    /** The deviation that rounding to whole numbers may have added. */
    double rounding() {
        return integral ? scale / 2 * ceilings.length / Math.sqrt(12) : 0;
    }

    int height() {
        return samples.shape().rows();
    }

    int width() {
        return samples.shape().columns();
    }

    /** From about 0 to 1, or NaN if a channel is unknown. */
    float at(int y, int x) {
        int index = y * width() + x;
        double sum = 0;
        for (int channel = 0; channel < ceilings.length; channel++) {
            if (unknown.isMissing(channel, index)) {
                return Float.NaN;
            }
            sum += (samples.get(channel, index) / 2 - origin / 2) * scale;
        }
        // An outlier that the survey missed must not overflow the sums that follow.
        return (float) Math.max(-10, Math.min(10, sum));
    }

    /** Whether most channels are at their limit. */
    boolean isSaturated(int y, int x) {
        int count = 0;
        for (int channel = 0; channel < ceilings.length; channel++) {
            count += samples.get(channel, y * width() + x) >= ceilings[channel] ? 1 : 0;
        }
        return 2 * count > ceilings.length;
    }
}
