package org.framelet.codec.mp3;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.framelet.codec.media.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The silent first frame in which an encoder notes the length, and by how much it lengthened the sound at each end.
 *
 * @param frames those that follow, or 0 if it does not say
 * @param lead the decoded samples that come before the sound
 * @param added all that are no part of the sound
 */
record EncoderNote(long frames, int lead, int added) {
    /** The samples by which the decoder's filters delay the sound. */
    private static final int DECODER_DELAY = 529;

    /** The bytes of the frame count, the byte count, the table of places and the quality, which four flags announce. */
    private static final int[] FIELDS = {4, 4, 100, 4};

    /** The note in the whole frame at byte {@code at}, or null if that holds sound. */
    static @Nullable EncoderNote of(byte[] file, int at, Mp3Frame frame) {
        ByteBuffer in = ByteBuffer.wrap(file);
        int end = at + frame.bytes();
        int note = at + frame.headBytes();
        if (note + 12 > end || !(Bytes.match(file, note, "Xing") || Bytes.match(file, note, "Info"))) {
            return Bytes.match(file, at + 36, "VBRI") ? new EncoderNote(0, 0, 0) : null;
        }
        int flags = in.getInt(note + 4);
        long frames = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(in.getInt(note + 8));
        int lame = note
                + 8
                + IntStream.range(0, FIELDS.length)
                        .map(i -> ((flags >> i) & 1) * FIELDS[i])
                        .sum();
        if (lame + 24 > end || file[lame] == 0) {
            return new EncoderNote(frames, 0, 0);
        }
        int delay = (in.getInt(lame + 20) >> 12) & 0xFFF;
        return new EncoderNote(
                frames, delay + DECODER_DELAY, delay + Math.max(DECODER_DELAY, in.getInt(lame + 20) & 0xFFF));
    }
}
