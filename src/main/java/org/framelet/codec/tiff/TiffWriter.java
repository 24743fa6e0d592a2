package org.framelet.codec.tiff;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.picture.PackedBits;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Rendering;
import org.framelet.codec.picture.Resolution;

/** Streams an image or a cube as little-endian TIFF. It is uncompressed, so that every offset is known beforehand. */
public final class TiffWriter {
    static final List<Depth> DEPTHS = Arrays.stream(Depth.values())
            .filter(depth -> depth != Depth.BOOL && depth != Depth.INT24)
            .toList();

    private static final int FIELD_BYTES = 12;
    private static final int HEADER_BYTES = 8;

    private final Shape shape;
    private final Picture picture;
    private final Rendering rendering;
    private final int bits;
    private final long rowBytes;
    private final long pageBytes;

    private record Field(int type, int count, byte[] content) {}

    private TiffWriter(Shape shape, Picture picture, Rendering rendering, int bits) {
        this.shape = shape;
        this.picture = picture;
        this.rendering = rendering;
        this.bits = bits;
        rowBytes = ((long) shape.columns() * rendering.bands() * bits + 7) / 8;
        pageBytes = rowBytes * shape.rows();
    }

    public static Encoder prepare(Media media, WriteOptions options) {
        Rendering.requireImage(media, Format.TIFF);
        Depth source = media.origin().depth();
        Depth usual = source == Depth.BOOL ? Depth.UINT8 : DEPTHS.contains(source) ? source : Depth.FLOAT32;
        Depth depth = options.depthAmong(DEPTHS, usual);
        Double peak = media.peak();
        boolean packed =
                options.depth() == null && media.format() == Format.TIFF && peak != null && peak < depth.most();
        int bits = packed && peak != null ? Integer.bitCount(peak.intValue()) : 8 * depth.bytes();
        boolean stretched = !packed && (depth == Depth.UINT8 || depth == Depth.UINT16);
        Conversion conversion = new Conversion(depth, stretched ? depth.most() / Rendering.whiteOf(media) : 1, 0);
        Picture picture = Picture.of(media);
        Rendering rendering = new Rendering(media, Format.TIFF, conversion, picture.pageChannels());
        TiffWriter writer = new TiffWriter(media.shape(), picture, rendering, bits);
        double size = writer.directory(0, 0).length
                + (double) writer.pages() * (double) (writer.directory(1, 0).length + writer.pageBytes + 1);
        if (size > 0x1p32 - HEADER_BYTES) {
            throw new UnwritableException(
                    "TIFF holds at most 4 GB, which shape " + media.shape() + " exceeds; ask for NPY");
        }
        return rendering.encoder(Format.TIFF, writer::write);
    }

    private int pages() {
        return shape.channels() / picture.pageChannels();
    }

    private void write(OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, 1 << 16);
        out.write(
                buffer(HEADER_BYTES).put(Bytes.of("II*\0")).putInt(HEADER_BYTES).array());
        double[] values = new double[shape.columns() * rendering.bands()];
        byte[] row = new byte[(int) rowBytes];
        long at = HEADER_BYTES;
        for (int page = 0; page < pages(); page++) {
            byte[] directory = directory(page, at);
            out.write(directory);
            for (int y = 0; y < shape.rows(); y++) {
                rendering.row(page, y, values);
                if (bits % 8 == 0) {
                    rendering
                            .depth()
                            .write(values, values.length, ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN));
                } else {
                    PackedBits.write(values, values.length, bits, row);
                }
                out.write(row);
            }
            out.write(new byte[(int) (pageBytes % 2)]);
            at += directory.length + even(pageBytes);
        }
        out.flush();
    }

    /** The directory of a page with its long values, for byte {@code at}. The pixels follow it. */
    private byte[] directory(int page, long at) {
        Map<Tag, Field> fields = fields(page);
        int table = 2 + FIELD_BYTES * fields.size() + 4;
        int length = table
                + fields.values().stream()
                        .mapToInt(field -> field.content.length > 4 ? (int) even(field.content.length) : 0)
                        .sum();
        fields.put(Tag.STRIP_OFFSETS, number(at + length));
        byte[] bytes = new byte[length];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putShort((short) fields.size());
        int spare = table;
        for (Map.Entry<Tag, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            out.putShort((short) entry.getKey().code)
                    .putShort((short) field.type)
                    .putInt(field.count);
            if (field.content.length <= 4) {
                out.put(Arrays.copyOf(field.content, 4));
            } else {
                out.putInt((int) (at + spare)).put(spare, field.content);
                spare += (int) even(field.content.length);
            }
        }
        out.putInt(page == pages() - 1 ? 0 : (int) (at + length + even(pageBytes)));
        return bytes;
    }

    private Map<Tag, Field> fields(int page) {
        int bands = rendering.bands();
        int channels = picture.pageChannels();
        Depth depth = rendering.depth();
        Map<Tag, Field> fields = new TreeMap<>();
        fields.put(Tag.WIDTH, number(shape.columns()));
        fields.put(Tag.HEIGHT, number(shape.rows()));
        fields.put(Tag.BITS_PER_SAMPLE, repeated(bits, bands));
        fields.put(Tag.COMPRESSION, repeated(TiffCompression.NONE, 1));
        fields.put(Tag.PHOTOMETRIC, repeated(channels == 3 ? TiffPage.RGB : TiffPage.BLACK_IS_ZERO, 1));
        fields.put(Tag.STRIP_OFFSETS, number(0));
        fields.put(Tag.SAMPLES_PER_PIXEL, repeated(bands, 1));
        fields.put(Tag.ROWS_PER_STRIP, number(shape.rows()));
        fields.put(Tag.STRIP_BYTE_COUNTS, number(pageBytes));
        fields.put(Tag.PLANAR_CONFIGURATION, repeated(1, 1));
        fields.put(Tag.SAMPLE_FORMAT, repeated(depth.isFloat() ? 3 : depth.least() < 0 ? 2 : 1, bands));
        if (bands > channels) {
            fields.put(
                    Tag.EXTRA_SAMPLES,
                    repeated(picture.premultiplied() ? TiffPage.PREMULTIPLIED : TiffPage.STRAIGHT, 1));
        } else if (channels != 1 && channels != 3) {
            fields.put(Tag.EXTRA_SAMPLES, repeated(0, channels - 1));
        }
        Resolution resolution = picture.resolution();
        fields.put(Tag.X_RESOLUTION, fraction(resolution == null ? 1 : resolution.across()));
        fields.put(Tag.Y_RESOLUTION, fraction(resolution == null ? 1 : resolution.down()));
        fields.put(Tag.RESOLUTION_UNIT, repeated(resolution == null ? 1 : 2, 1));
        byte[] profile = picture.fittingProfile();
        if (profile != null && page == 0) {
            fields.put(Tag.ICC_PROFILE, new Field(TiffDirectory.UNDEFINED, profile.length, profile));
        }
        return fields;
    }

    private static Field number(long value) {
        return new Field(TiffDirectory.LONG, 1, buffer(4).putInt((int) value).array());
    }

    private static Field repeated(int value, int count) {
        byte[] content = new byte[2 * count];
        for (int i = 0; i < content.length; i++) {
            content[i] = (byte) (value >> (8 * (i % 2)));
        }
        return new Field(TiffDirectory.SHORT, count, content);
    }

    private static Field fraction(double value) {
        int denominator = value == Math.rint(value) ? 1 : (int) Math.max(1, Math.min(1e6, 1e9 / value));
        return new Field(
                TiffDirectory.RATIONAL,
                1,
                buffer(8)
                        .putInt((int) Math.rint(value * denominator))
                        .putInt(denominator)
                        .array());
    }

    private static long even(long length) {
        return length + length % 2;
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
