package org.framelet.codec.npy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.framelet.array.Cursor;
import org.framelet.array.Samples;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Interleaved;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;

/** Writes samples as an NPY array: in the type that they came in if that was NPY, and as floats otherwise. */
public final class NpyWriter {
    private static final int CHUNK = 1 << 13;

    private NpyWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Samples samples = media.samples();
        Depth usual = (media.format() == Format.NPY ? media : Media.of(samples))
                .origin()
                .depth();
        Depth depth = options.depthAmong(NpyHeader.depths(), usual);
        Conversion conversion = media.format().isSound() ? Conversion.ofSound(depth) : Conversion.to(depth);
        List<String> warnings = conversion.losses(media);
        Conversion.warnOfAlpha(media, Format.NPY, warnings);
        return new Encoder(Format.NPY, Format.NPY.mediaType(), depth, warnings, out -> {
            out.write(NpyHeader.write(samples.shape().dimensions(), depth));
            if (samples.shape().isArranged()) {
                writeArranged(samples, conversion, out);
            } else {
                Interleaved.write(samples, conversion, out);
            }
        });
    }

    private static void writeArranged(Samples samples, Conversion conversion, OutputStream out) throws IOException {
        Cursor cursor = new Cursor(samples.shape(), false);
        Depth depth = conversion.depth();
        double[] values = new double[CHUNK];
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK * depth.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (long left = samples.shape().size(); left > 0; left -= CHUNK) {
            int count = (int) Math.min(CHUNK, left);
            for (int i = 0; i < count; i++, cursor.advance()) {
                conversion.gather(samples, cursor.plane(), cursor.index(), 1, values, i, 1);
            }
            depth.write(values, count, bytes);
            out.write(bytes.array(), 0, count * depth.bytes());
        }
    }
}
