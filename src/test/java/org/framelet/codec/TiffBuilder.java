package org.framelet.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.framelet.codec.media.Bytes;

/** Builds little-endian TIFF files that no program would write: many pages that share their tables and strips. */
public final class TiffBuilder {
    private final ByteBuffer out =
            ByteBuffer.allocate(8 << 20).order(ByteOrder.LITTLE_ENDIAN).put(Bytes.of("II*\0\0\0\0\0"));
    private final Map<Integer, int[]> fields = new TreeMap<>();

    /** A few megabytes of 38,000 pages with one table of 20,000 strips. */
    public static byte[] sharedStrips() {
        TiffBuilder tiff = new TiffBuilder().size(8, 20_000).field(258, 8).field(278, 1);
        int strip = tiff.add(new byte[8]);
        return tiff.table(273, 20_000, i -> strip).table(279, 20_000, i -> 8).pages(38_000);
    }

    /** 4,000 pages of one pixel, which is the last of 65,536 grays. */
    public static byte[] sharedPalette() {
        TiffBuilder tiff = new TiffBuilder().size(1, 1).field(258, 16).field(262, 3);
        return tiff.strip(new byte[] {-1, -1})
                .table(320, 3 << 16, i -> i & 0xFFFF)
                .pages(4000);
    }

    TiffBuilder size(int width, int height) {
        return field(256, width).field(257, height);
    }

    TiffBuilder field(int tag, int value) {
        fields.put(tag, new int[] {4, 1, value});
        return this;
    }

    TiffBuilder strip(byte[] content) {
        return field(273, add(content)).field(279, content.length);
    }

    byte[] pages(int count) {
        out.putInt(4, out.position());
        for (int page = 1; page <= count; page++) {
            out.putShort((short) fields.size());
            fields.forEach((tag, field) -> out.putShort(tag.shortValue())
                    .putShort((short) field[0])
                    .putInt(field[1])
                    .putInt(field[2]));
            out.putInt(page == count ? 0 : out.position() + 4);
        }
        byte[] file = new byte[out.position()];
        out.get(0, file);
        return file;
    }

    private TiffBuilder table(int tag, int count, IntUnaryOperator values) {
        fields.put(tag, new int[] {3, count, out.position()});
        IntStream.range(0, count).forEach(i -> out.putShort((short) values.applyAsInt(i)));
        return this;
    }

    private int add(byte[] content) {
        return out.put(content).position() - content.length;
    }
}
