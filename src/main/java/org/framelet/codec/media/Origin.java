package org.framelet.codec.media;

import org.jspecify.annotations.Nullable;

/**
 * The file that samples came from.
 *
 * @param peak the value of white or of full volume, or null where the file does not tell, as with floats
 */
public record Origin(Format format, Depth depth, @Nullable Double peak, Details details) {
    /** Samples of a depth whose range is their nominal one only if it is that of an ordinary picture. */
    public static Origin of(Format format, Depth depth, Details details) {
        boolean ranged = depth == Depth.BOOL || depth == Depth.UINT8 || depth == Depth.UINT16;
        return new Origin(format, depth, ranged ? Double.valueOf(depth.most()) : null, details);
    }

    /** The value of alpha where a picture is opaque. */
    public double opaque() {
        return peak != null ? peak : depth.isFloat() ? 1 : depth.most();
    }
}
