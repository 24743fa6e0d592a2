package org.framelet.codec.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Interleaved;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;

/** Streams a signal as a little-endian WAV file. */
public final class WavWriter {
    static final List<Depth> DEPTHS =
            List.of(Depth.UINT8, Depth.INT16, Depth.INT24, Depth.INT32, Depth.INT64, Depth.FLOAT32, Depth.FLOAT64);

    private static final int USUAL_RATE = 44_100;
    private static final int LONGEST_HEADER = 80;
    private static final String SUB_FORMAT_TAIL = "\0\0\u0010\0\u0080\0\0\u00AA\u00008\u009Bq";

    private WavWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Shape shape = media.shape();
        if (!shape.isSignal()) {
            throw new UnwritableException("WAV holds signals, but the answer is an image of shape " + shape
                    + "; ask for PNG, TIFF or NPY, or set kind to signal");
        }
        Depth source = media.origin().depth();
        boolean recording = media.format() == Format.WAV;
        boolean pcmArray = !recording && (source == Depth.UINT8 || source == Depth.INT16 || source == Depth.INT32);
        Depth depth = options.depthAmong(DEPTHS, recording || pcmArray ? source : Depth.FLOAT32);
        long length = shape.size() * depth.bytes();
        if ((long) shape.channels() * depth.bytes() > 0xFFFF || length > 0xFFFFFFFFL - LONGEST_HEADER) {
            throw new UnwritableException("WAV cannot hold a signal as large as " + shape + "; ask for NPY");
        }
        Conversion to = Conversion.ofSound(depth);
        Conversion from = pcmArray ? Conversion.ofSound(source) : Conversion.to(source);
        double scale = to.scale() / from.scale();
        Conversion conversion = new Conversion(depth, scale, to.offset() - from.offset() * scale);
        List<String> warnings = conversion.losses(media);
        if (!recording && !pcmArray && depth.isFloat() && Conversion.largest(media.samples()) > 1) {
            warnings.add("the samples keep their units and exceed 1, so a player will clip them");
        }
        Sound own = media.origin().details() instanceof Sound sound ? sound : null;
        Integer rate = options.sampleRate() != null ? options.sampleRate() : media.sampleRate();
        if (rate == null) {
            warnings.add("the data has no sample rate, so the WAV answer says " + USUAL_RATE
                    + " Hz; sampleRate sets another");
        }
        Sound sound = new Sound(rate == null ? USUAL_RATE : rate, own == null ? 0 : own.speakers());
        return new Encoder(Format.WAV, Format.WAV.mediaType(), depth, warnings, out -> {
            out.write(header(shape, depth, sound, length));
            Interleaved.write(media.samples(), conversion, out);
            out.write(new byte[(int) (length % 2)]);
        });
    }

    private static byte[] header(Shape shape, Depth depth, Sound sound, long length) {
        // Many readers know only the plain header, so the extensible one is used only where it says more.
        boolean extensible = shape.channels() > 2;
        int coding = depth.isFloat() ? WavDecoder.FLOAT : WavDecoder.PCM;
        int frameBytes = shape.channels() * depth.bytes();
        short bits = (short) (8 * depth.bytes());
        ByteBuffer out = ByteBuffer.allocate(LONGEST_HEADER).order(ByteOrder.LITTLE_ENDIAN);
        out.put(Bytes.of("RIFF\0\0\0\0WAVEfmt ")).putInt(extensible ? 40 : depth.isFloat() ? 18 : 16);
        out.putShort((short) (extensible ? WavDecoder.EXTENSIBLE : coding)).putShort((short) shape.channels());
        out.putInt(sound.sampleRate())
                .putInt(sound.sampleRate() * frameBytes)
                .putShort((short) frameBytes)
                .putShort(bits);
        if (extensible) {
            out.putShort((short) 22)
                    .putShort(bits)
                    .putInt(sound.speakers())
                    .putInt(coding)
                    .put(Bytes.of(SUB_FORMAT_TAIL));
        } else if (depth.isFloat()) {
            out.putShort((short) 0);
        }
        if (depth.isFloat()) {
            out.put(Bytes.of("fact")).putInt(4).putInt(shape.rows());
        }
        out.put(Bytes.of("data")).putInt((int) length);
        out.putInt(4, (int) (out.position() - 8 + length + length % 2));
        return Arrays.copyOf(out.array(), out.position());
    }
}
