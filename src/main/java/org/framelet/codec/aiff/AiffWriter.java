package org.framelet.codec.aiff;

import java.nio.ByteBuffer;
import java.util.List;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.sound.Recording;

/** Streams a signal as AIFF, or for floats as AIFF-C. */
public final class AiffWriter {
    private static final List<Depth> DEPTHS =
            List.of(Depth.INT8, Depth.INT16, Depth.INT24, Depth.INT32, Depth.FLOAT32, Depth.FLOAT64);
    private static final int AIFC_VERSION = 0xA2805140;

    private AiffWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Recording recording = Recording.of(media, options, DEPTHS, Depth.FLOAT32);
        boolean floats = recording.depth().isFloat();
        int bits = 8 * recording.depth().bytes();
        long rate = recording.sound().sampleRate();
        int shift = Long.numberOfLeadingZeros(rate);
        ByteBuffer start = ByteBuffer.allocate(64).put(Bytes.of("FORM\0\0\0\0" + (floats ? "AIFC" : "AIFF")));
        if (floats) {
            start.put(Bytes.of("FVER")).putInt(4).putInt(AIFC_VERSION);
        }
        start.put(Bytes.of("COMM"))
                .putInt(floats ? 24 : 18)
                .putShort((short) recording.shape().channels())
                .putInt(recording.shape().rows())
                .putShort((short) bits)
                .putShort((short) (AiffDecoder.WHOLE_EXPONENT - shift))
                .putLong(rate << shift)
                .put(Bytes.of(floats ? "fl" + bits + "\0\0" : ""));
        return recording.chunked(
                start,
                ByteBuffer.allocate(16)
                        .put(Bytes.of("SSND"))
                        .putInt((int) (8 + recording.length()))
                        .putLong(0));
    }
}
