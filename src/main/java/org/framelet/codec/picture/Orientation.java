package org.framelet.codec.picture;

import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * How stored pixels are turned upright, by the code that EXIF and TIFF share. The first stored row and column lie at:
 * 1 top, left; 2 top, right; 3 bottom, right; 4 bottom, left; 5 left, top; 6 right, top; 7 right, bottom; 8 left, bottom.
 * Any other code means upright.
 */
public record Orientation(int code) {
    public static final Orientation UPRIGHT = new Orientation(1);

    /** The upright shape of a stored picture. */
    public Shape shape(int width, int height, int channels) {
        return transposes() ? Shape.image(width, height, channels) : Shape.image(height, width, channels);
    }

    public @Nullable Resolution turn(@Nullable Resolution stored) {
        return stored != null && transposes()
                ? new Resolution(/* across= */ stored.down(), /* down= */ stored.across())
                : stored;
    }

    /** The index in an upright plane of the stored pixel {@code (x, y)}. */
    int index(Shape upright, int x, int y) {
        int row = transposes() ? x : y;
        int column = transposes() ? y : x;
        boolean fromBottom = code == 3 || code == 4 || code == 7 || code == 8;
        boolean fromRight = code == 2 || code == 3 || code == 6 || code == 7;
        return (fromBottom ? upright.rows() - 1 - row : row) * upright.columns()
                + (fromRight ? upright.columns() - 1 - column : column);
    }

    /** Whether the upright picture differs from the stored one. */
    public boolean turns() {
        return code >= 2 && code <= 8;
    }

    boolean transposes() {
        return code >= 5 && code <= 8;
    }
}
