package org.framelet.codec.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Shape;

/**
 * How a JPEG file rounded its picture, in the terms of the upright one.
 *
 * @param steps for luminance, and in colour for Cb and Cr: the 64 quantisation steps, row by row
 * @param chromaRows with {@code chromaColumns}, the pixels that share one sample of colour
 * @param top with {@code left}, where the first whole block of colour starts; one of luminance starts there too
 */
public record JpegTables(List<int[]> steps, int chromaRows, int chromaColumns, int top, int left) {
    /** The side of a block. */
    public static final int SIDE = 8;

    /** The same tables for a stored picture once it is turned to the {@code upright} shape. */
    public JpegTables turned(Orientation orientation, Shape upright) {
        boolean swap = orientation.transposes();
        int rows = swap ? chromaColumns : chromaRows;
        int columns = swap ? chromaRows : chromaColumns;
        int origin = orientation.index(upright, 0, 0);
        return new JpegTables(
                steps.stream().map(table -> swap ? transposed(table) : table).toList(),
                rows,
                columns,
                origin < upright.columns() ? 0 : upright.rows() % (SIDE * rows),
                origin % upright.columns() == 0 ? 0 : upright.columns() % (SIDE * columns));
    }

    private static int[] transposed(int[] table) {
        return IntStream.range(0, table.length)
                .map(i -> table[i % SIDE * SIDE + i / SIDE])
                .toArray();
    }
}
