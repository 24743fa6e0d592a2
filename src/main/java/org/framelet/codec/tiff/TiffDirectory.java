package org.framelet.codec.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Resolution;
import org.jspecify.annotations.Nullable;

/** The fields of one page of a TIFF or BigTIFF file. Values are read in place, so no count in a file allocates anything. */
final class TiffDirectory {
    static final int SHORT = 3;
    static final int LONG = 4;
    static final int RATIONAL = 5;
    static final int UNDEFINED = 7;
    private static final int MOST_PAGES = 1 << 16;
    private static final int MOST_FIELDS = 1 << 10;
    /** The bytes of a value of each field type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final byte[] file;
    private final ByteBuffer in;
    /** The bytes of an offset or a count: 4, or 8 in BigTIFF. */
    private final int word;

    private final int first;
    private final int fields;

    private TiffDirectory(byte[] file, ByteBuffer in, int word, long at) {
        this.file = file;
        this.in = in;
        this.word = word;
        int countBytes = word == 8 ? 8 : 2;
        long count = unsigned(at, countBytes);
        if (count > MOST_FIELDS) {
            throw new BrokenFileException(Format.TIFF, "a page claims " + count + " fields");
        }
        first = (int) at + countBytes;
        fields = (int) count;
        BrokenFileException.requireLength(
                Format.TIFF, file, (double) first + fields * fieldBytes() + word, "directory");
    }

    static List<TiffDirectory> readAll(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file).order(file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = in.getShort(2) == '+' ? 8 : 4;
        BrokenFileException.requireLength(Format.TIFF, file, 2 * word, "header");
        List<TiffDirectory> pages = new ArrayList<>();
        long at = word == 8 ? in.getLong(8) : Integer.toUnsignedLong(in.getInt(4));
        do {
            if (pages.size() == MOST_PAGES) {
                throw new BrokenFileException(Format.TIFF, "its pages form a loop, or are more than " + MOST_PAGES);
            }
            TiffDirectory page = new TiffDirectory(file, in, word, at);
            pages.add(page);
            at = page.unsigned((long) page.first + (long) page.fields * page.fieldBytes(), word);
        } while (at != 0);
        return pages;
    }

    ByteOrder order() {
        return in.order();
    }

    /** The values of a field; none if it is absent. */
    Values values(Tag tag) {
        for (int i = 0, at = first; i < fields; i++, at += fieldBytes()) {
            if (in.getChar(at) == tag.code) {
                int type = in.getChar(at + 2);
                int size = type < SIZES.length ? SIZES[type] : 0;
                long count = size == 0 ? 0 : unsigned(at + 4L, word);
                double bytes = (double) count * size;
                long start = bytes <= word ? at + 4L + word : unsigned(at + 4L + word, word);
                BrokenFileException.requireLength(Format.TIFF, file, (double) start + bytes, "field " + tag.code);
                return new Values((int) start, (int) count, size);
            }
        }
        return new Values(0, 0, 0);
    }

    /** The first value of a field, at most the largest int. */
    int number(Tag tag, int absent) {
        Values values = values(tag);
        return values.count == 0 ? absent : (int) Math.min(Integer.MAX_VALUE, values.get(0));
    }

    @Nullable
    Resolution resolution() {
        return Resolution.ofTiff(
                fraction(Tag.X_RESOLUTION), fraction(Tag.Y_RESOLUTION), number(Tag.RESOLUTION_UNIT, 2));
    }

    byte @Nullable [] profile() {
        Values values = values(Tag.ICC_PROFILE);
        return values.count == 0 || values.count > Picture.LARGEST_PROFILE
                ? null
                : Arrays.copyOfRange(file, values.start, values.start + values.count);
    }

    private double fraction(Tag tag) {
        Values values = values(tag);
        return values.count == 0 || values.size != 8
                ? number(tag, 0)
                : (double) unsigned(values.start, 4) / (double) unsigned(values.start + 4L, 4);
    }

    private int fieldBytes() {
        return 4 + 2 * word;
    }

    private long unsigned(long at, int size) {
        BrokenFileException.requireLength(Format.TIFF, file, at < 0 ? 0x1p63 : (double) at + size, "directory");
        return switch (size) {
            case 1 -> in.get((int) at) & 0xFF;
            case 2 -> in.getChar((int) at);
            case 4 -> Integer.toUnsignedLong(in.getInt((int) at));
            default -> in.getLong((int) at) < 0 ? Long.MAX_VALUE : in.getLong((int) at);
        };
    }

    /** The unsigned integers of one field. */
    final class Values {
        final int count;
        private final int start;
        private final int size;

        private Values(int start, int count, int size) {
            this.start = start;
            this.count = count;
            this.size = size;
        }

        long get(int index) {
            return unsigned(start + (long) index * size, size);
        }

        boolean allEqual() {
            return IntStream.range(0, Math.min(count, 1 << 16)).allMatch(i -> get(i) == get(0));
        }
    }
}
