package org.framelet.codec.picture;

/** The luminance and colour differences of ITU-R BT.601, over the full range as JPEG uses them. */
public final class YCbCr {
    private static final double RED = 0.299;
    private static final double BLUE = 0.114;

    private YCbCr() {}

    /** Converts the first three of the {@code bands} of each pixel, in place, to whole numbers up to {@code white}. */
    public static void toRgb(double[] pixels, int count, int bands, double white) {
        double neutral = (white + 1) / 2;
        for (int at = 0; at < count * bands; at += bands) {
            double luminance = pixels[at];
            double blue = luminance + 2 * (1 - BLUE) * (pixels[at + 1] - neutral);
            double red = luminance + 2 * (1 - RED) * (pixels[at + 2] - neutral);
            pixels[at] = level(red, white);
            pixels[at + 1] = level((luminance - RED * red - BLUE * blue) / (1 - RED - BLUE), white);
            pixels[at + 2] = level(blue, white);
        }
    }

    private static double level(double value, double white) {
        return Math.max(0, Math.min(white, Math.rint(value)));
    }
}
