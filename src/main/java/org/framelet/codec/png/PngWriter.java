package org.framelet.codec.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Rendering;
import org.framelet.codec.picture.Resolution;

/** Streams gray or RGB samples of 8 or 16 bits as PNG, a row at a time. */
public final class PngWriter {
    private static final int CHUNK = 1 << 16;
    private static final int PROBED_ROWS = 16;

    private PngWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Rendering rendering = Rendering.ofOnePage(media, options, List.of(Depth.UINT8, Depth.UINT16));
        return rendering.encoder(Format.PNG, out -> {
            out.write(Bytes.of(PngChunks.SIGNATURE));
            Shape shape = media.shape();
            int type = (shape.channels() == 3 ? 2 : 0) + (rendering.bands() > shape.channels() ? 4 : 0);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(13)
                            .putInt(shape.columns())
                            .putInt(shape.rows())
                            .put((byte) (8 * rendering.depth().bytes()))
                            .put((byte) type)
                            .array());
            writeDetails(Picture.of(media), out);
            writePixels(shape, rendering, out);
            chunk(out, "IEND", new byte[0]);
        });
    }

    private static void writeDetails(Picture picture, OutputStream out) throws IOException {
        out.write(picture.colourChunks());
        byte[] profile = picture.fittingProfile();
        if (profile != null) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            content.write(Bytes.of("ICC profile\0\0"));
            try (OutputStream deflated = new DeflaterOutputStream(content)) {
                deflated.write(profile);
            }
            chunk(out, "iCCP", content.toByteArray());
        }
        Resolution resolution = picture.resolution();
        if (resolution != null) {
            chunk(
                    out,
                    "pHYs",
                    ByteBuffer.allocate(9)
                            .putInt((int) Math.rint(resolution.across() * Resolution.INCHES_PER_METRE))
                            .putInt((int) Math.rint(resolution.down() * Resolution.INCHES_PER_METRE))
                            .put((byte) 1)
                            .array());
        }
    }

    private static void writePixels(Shape shape, Rendering rendering, OutputStream out) throws IOException {
        int pixel = rendering.bands() * rendering.depth().bytes();
        double[] values = new double[shape.columns() * rendering.bands()];
        byte[] row = new byte[pixel * (shape.columns() + 1)];
        byte[] above = new byte[row.length];
        byte[] filtered = new byte[row.length - pixel + 1];
        ByteBuffer compressed = ByteBuffer.allocate(CHUNK);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        // The prediction errors of a photograph hardly repeat, so searching them for matches only costs time.
        deflater.setStrategy(isFlat(shape, rendering, values) ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
        try {
            for (int y = 0; y < shape.rows(); y++) {
                rendering.row(0, y, values);
                rendering
                        .depth()
                        .write(
                                values,
                                values.length,
                                ByteBuffer.wrap(row, pixel, row.length - pixel).slice());
                PngFilters.applyPaeth(row, above, pixel, filtered);
                deflater.setInput(filtered);
                while (!deflater.needsInput()) {
                    drain(deflater, compressed, out);
                }
                byte[] spare = above;
                above = row;
                row = spare;
            }
            deflater.finish();
            while (!deflater.finished()) {
                drain(deflater, compressed, out);
            }
        } finally {
            deflater.end();
        }
    }

    /** Whether most pixels equal their neighbour, as in a mask or a drawing, going by some of the rows. */
    private static boolean isFlat(Shape shape, Rendering rendering, double[] values) {
        long balance = 0;
        for (int y = 0; y < shape.rows(); y += 1 + shape.rows() / PROBED_ROWS) {
            rendering.row(0, y, values);
            for (int i = rendering.bands(); i < values.length; i++) {
                balance += Math.rint(values[i]) == Math.rint(values[i - rendering.bands()]) ? 1 : -2;
            }
        }
        return balance > 0;
    }

    private static void drain(Deflater deflater, ByteBuffer compressed, OutputStream out) throws IOException {
        deflater.deflate(compressed);
        if (!compressed.hasRemaining() || deflater.finished()) {
            byte[] content = new byte[compressed.position()];
            compressed.get(0, content);
            chunk(out, "IDAT", content);
            compressed.clear();
        }
    }

    private static void chunk(OutputStream out, String type, byte[] content) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(PngChunks.FRAME + content.length)
                .putInt(content.length)
                .put(Bytes.of(type))
                .put(content);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 4 + content.length);
        out.write(chunk.putInt((int) sum.getValue()).array());
    }
}
