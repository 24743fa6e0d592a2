package org.framelet.codec.picture;

import org.jspecify.annotations.Nullable;

/** Pixels per inch across and down. */
public record Resolution(double across, double down) {
    public static final double INCHES_PER_METRE = 1 / 0.0254;
    public static final double CENTIMETRES_PER_INCH = 2.54;

    /** The resolution, or null if the numbers make no sense. */
    public static @Nullable Resolution of(double across, double down) {
        return across > 0 && down > 0 && Double.isFinite(across + down) ? new Resolution(across, down) : null;
    }

    /** From the three fields that TIFF and EXIF share, whose unit is 2 for inches and 3 for centimetres. */
    public static @Nullable Resolution ofTiff(double across, double down, int unit) {
        double factor = unit == 2 ? 1 : unit == 3 ? CENTIMETRES_PER_INCH : 0;
        return of(across * factor, down * factor);
    }
}
