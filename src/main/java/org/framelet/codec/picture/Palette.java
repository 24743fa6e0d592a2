package org.framelet.codec.picture;

import java.util.Arrays;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** A table of colours, as {@code 0xAARRGGBB}. One of grays alone gives a gray picture, which has one channel. */
public record Palette(int[] colours, int channels) {
    public Palette(int[] colours) {
        this(
                colours,
                Arrays.stream(colours).allMatch(colour -> (colour & 0xFFFFFF) == (colour & 0xFF) * 0x010101) ? 1 : 3);
    }

    public boolean hasAlpha() {
        return Arrays.stream(colours).anyMatch(colour -> colour >>> 24 != 0xFF);
    }

    /** Replaces the first {@code count} values, which are indices, by pixels of gray or RGB, with alpha if {@code bands} is even. */
    public void expand(double[] values, int count, int bands, Format format) {
        for (int i = count - 1; i >= 0; i--) {
            int index = (int) values[i];
            if (index >= colours.length) {
                throw new BrokenFileException(
                        format, "a pixel has colour " + index + " of a palette of " + colours.length);
            }
            int colour = colours[index];
            values[i * bands] = (colour >> 16) & 0xFF;
            if (bands >= 3) {
                values[i * bands + 1] = (colour >> 8) & 0xFF;
                values[i * bands + 2] = colour & 0xFF;
            }
            if (bands % 2 == 0) {
                values[i * bands + bands - 1] = colour >>> 24;
            }
        }
    }
}
