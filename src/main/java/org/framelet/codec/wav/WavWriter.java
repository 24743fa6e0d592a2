package org.framelet.codec.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.sound.Recording;

/** Streams a signal as a little-endian WAV file. */
public final class WavWriter {
    private static final List<Depth> DEPTHS =
            List.of(Depth.UINT8, Depth.INT16, Depth.INT24, Depth.INT32, Depth.INT64, Depth.FLOAT32, Depth.FLOAT64);

    private static final int LONGEST_HEADER = 80;
    private static final String SUB_FORMAT_TAIL = "\0\0\u0010\0\u0080\0\0\u00AA\u00008\u009Bq";

    private WavWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Recording recording = Recording.of(media, options, DEPTHS, Depth.FLOAT32);
        ByteBuffer head = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
        return recording.chunked(
                start(recording.shape(), recording.depth(), recording.sound()),
                head.put(Bytes.of("data")).putInt((int) recording.length()));
    }

    private static ByteBuffer start(Shape shape, Depth depth, Sound sound) {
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
        return out;
    }
}
