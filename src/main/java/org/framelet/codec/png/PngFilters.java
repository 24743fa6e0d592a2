package org.framelet.codec.png;

import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** PNG's predictions of a byte from its neighbours. Rows begin with one pixel of zeros, so that every byte has a left neighbour. */
final class PngFilters {
    static final int PAETH = 4;

    private PngFilters() {}

    /** Undoes a filter in place, on the bytes from {@code pixel} (the size of one) to {@code end}. */
    static void undo(int filter, byte[] row, byte[] above, int pixel, int end) {
        switch (filter) {
            case 0 -> {}
            case 1 -> {
                for (int i = pixel; i < end; i++) {
                    row[i] += row[i - pixel];
                }
            }
            case 2 -> {
                for (int i = pixel; i < end; i++) {
                    row[i] += above[i];
                }
            }
            case 3 -> {
                for (int i = pixel; i < end; i++) {
                    row[i] += (byte) (((row[i - pixel] & 0xFF) + (above[i] & 0xFF)) >> 1);
                }
            }
            case PAETH -> {
                for (int i = pixel; i < end; i++) {
                    row[i] += paeth(row[i - pixel], above[i], above[i - pixel]);
                }
            }
            default -> throw new BrokenFileException(Format.PNG, "a row has the unknown filter " + filter);
        }
    }

    /** Writes the filter's code and the filtered row to {@code out}. */
    static void applyPaeth(byte[] row, byte[] above, int pixel, byte[] out) {
        out[0] = PAETH;
        for (int i = pixel; i < row.length; i++) {
            out[i - pixel + 1] = (byte) (row[i] - paeth(row[i - pixel], above[i], above[i - pixel]));
        }
    }

    private static byte paeth(byte left, byte up, byte corner) {
        int a = left & 0xFF;
        int b = up & 0xFF;
        int c = corner & 0xFF;
        int offA = Math.abs(b - c);
        int offB = Math.abs(a - c);
        int offC = Math.abs(a + b - 2 * c);
        // Sign masks choose without branches, which noise would make unpredictable.
        int best = a ^ ((a ^ b) & ((offB - offA) >> 31));
        return (byte) (best ^ ((best ^ c) & ((offC - Math.min(offA, offB)) >> 31)));
    }
}
