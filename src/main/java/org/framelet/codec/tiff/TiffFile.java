package org.framelet.codec.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;
import org.framelet.codec.picture.Palette;

/**
 * The chain of directories of a TIFF or BigTIFF file. Pages may share their tables, so a small file can name far more
 * than it holds. Each table is therefore worked through once, and all of them together cannot be longer than the file.
 */
final class TiffFile {
    private static final int MOST_PAGES = 1 << 16;

    final byte[] bytes;
    final ByteBuffer in;

    /** The bytes of an offset or a count: 4, or 8 in BigTIFF. */
    final int word;

    final List<TiffDirectory> directories = new ArrayList<>();
    private final Map<Long, Palette> palettes = new HashMap<>();
    private final Map<Long, Boolean> uniform = new HashMap<>();
    private long spent;

    TiffFile(byte[] bytes) {
        this.bytes = bytes;
        in = ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        word = in.getShort(2) == '+' ? 8 : 4;
        BrokenFileException.requireLength(Format.TIFF, bytes, 2 * word, "header");
        long at = unsigned(word, word);
        do {
            if (directories.size() == MOST_PAGES) {
                throw new BrokenFileException(Format.TIFF, "it has more than " + MOST_PAGES + " pages");
            }
            TiffDirectory page = new TiffDirectory(this, at);
            directories.add(page);
            spend(page.link() + word - at);
            at = unsigned(page.link(), word);
        } while (at != 0);
    }

    long unsigned(long at, int size) {
        BrokenFileException.requireLength(Format.TIFF, bytes, at < 0 ? 0x1p63 : (double) at + size, "directory");
        return switch (size) {
            case 1 -> in.get((int) at) & 0xFF;
            case 2 -> in.getChar((int) at);
            case 4 -> Integer.toUnsignedLong(in.getInt((int) at));
            default -> in.getLong((int) at) < 0 ? Long.MAX_VALUE : in.getLong((int) at);
        };
    }

    boolean allEqual(TiffDirectory.Values values) {
        Supplier<Boolean> test = () -> IntStream.range(1, values.count).allMatch(i -> values.get(i) == values.get(0));
        return values.count <= 4 ? test.get() : once(uniform, values, test);
    }

    Palette palette(TiffDirectory.Values map) {
        int size = map.count / 3;
        if (size == 0 || size > 1 << 16) {
            throw new BrokenFileException(Format.TIFF, "it has no valid palette");
        }
        return once(palettes, map, () -> {
            // Old writers stored 8-bit colours in the 16-bit table.
            int shift = IntStream.range(0, map.count).allMatch(i -> map.get(i) < 256) ? 0 : 8;
            int[] colours = new int[size];
            Arrays.setAll(colours, i -> (int) (0xFF000000L
                    | (map.get(i) >> shift << 16)
                    | (map.get(size + i) >> shift << 8)
                    | (map.get(2 * size + i) >> shift)));
            return new Palette(colours);
        });
    }

    private <T> T once(Map<Long, T> known, TiffDirectory.Values values, Supplier<T> work) {
        return known.computeIfAbsent(((long) values.start << 32) | values.count, key -> {
            spend(values.count);
            return work.get();
        });
    }

    private void spend(long length) {
        spent += length;
        if (spent > bytes.length) {
            throw new BrokenFileException(Format.TIFF, "its pages form a loop, or their tables overlap");
        }
    }
}
