package org.framelet.restoration.settings;

import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;

/**
 * What the caller asks of a picture's detail beyond what is known of its blur.
 *
 * @param findBlur whether to estimate the blur from the picture
 * @param scale how many times larger the result is on each axis
 */
public record Sharpening(boolean findBlur, int scale) {
    public static final Sharpening NONE = new Sharpening(false, 1);

    private static final int MOST_SCALE = 4;

    public Sharpening {
        InvalidInputException.requireRange("scale", scale, 1, MOST_SCALE);
    }

    public Shape resultOf(Shape data) {
        return data.resized(scale * data.rows(), scale * data.columns());
    }
}
