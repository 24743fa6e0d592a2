package org.framelet.codec.flac;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Interleaved;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;
import org.framelet.codec.sound.Recording;

/** Streams a signal as FLAC, in frames of one length. */
public final class FlacWriter {
    private static final List<Depth> DEPTHS = List.of(Depth.INT8, Depth.INT16, Depth.INT24, Depth.INT32);
    private static final int FRAME = 4096;
    private static final int MOST_CHANNELS = 8;
    private static final int HIGHEST_RATE = (1 << 20) - 1;

    private final Recording recording;
    private final int channels;
    private final int bits;
    private final BitWriter bytes;

    /** One for each channel, and then for the middle and the side of a stereo pair. */
    private final List<SubframeEncoder> encoders;

    private FlacWriter(Recording recording) {
        this.recording = recording;
        channels = recording.shape().channels();
        bits = 8 * recording.depth().bytes();
        bytes = new BitWriter(channels * FRAME * 5 + 2 * FrameHeader.LONGEST);
        encoders = Stream.generate(() -> new SubframeEncoder(FRAME))
                .limit(channels == 2 ? 4 : channels)
                .toList();
    }

    public static Encoder prepare(Media media, WriteOptions options) {
        Recording recording = Recording.of(media, options, DEPTHS, Depth.INT24);
        int rate = recording.sound().sampleRate();
        if (recording.shape().channels() > MOST_CHANNELS || rate > HIGHEST_RATE) {
            throw new UnwritableException("FLAC holds at most " + MOST_CHANNELS + " channels at " + HIGHEST_RATE
                    + " Hz, but the answer has " + recording.shape().channels() + " at " + rate + " Hz; ask for WAV");
        }
        return recording.encoder(out -> new FlacWriter(recording).write(out));
    }

    private void write(OutputStream out) throws IOException {
        List<ByteBuffer> blocks = recording.sound().extras().before();
        int length = recording.shape().rows();
        out.write(Bytes.of("fLaC"));
        bytes.put(blocks.isEmpty() ? FlacDecoder.LAST_BLOCK : 0, 8).put(FlacDecoder.INFO_BYTES, 24);
        bytes.put(FRAME, 16).put(FRAME, 16).put(0, 48).put(recording.sound().sampleRate(), 20);
        bytes.put(channels - 1, 3).put(bits - 1, 5).put(length, 36).drainTo(out);
        out.write(digest());
        for (int i = 0; i < blocks.size(); i++) {
            ByteBuffer block = blocks.get(i);
            out.write((block.get(0) & ~FlacDecoder.LAST_BLOCK) | (i == blocks.size() - 1 ? FlacDecoder.LAST_BLOCK : 0));
            Extras.write(List.of(block.slice(1, block.limit() - 1)), out);
        }
        double[] values = new double[FRAME];
        Depth depth = recording.depth();
        for (int frame = 0; frame <= (length - 1) / FRAME; frame++) {
            int count = Math.min(FRAME, length - frame * FRAME);
            for (int channel = 0; channel < channels; channel++) {
                recording.conversion().gather(recording.samples(), channel, frame * FRAME, count, values, 0, 1);
                long[] samples = encoders.get(channel).samples;
                for (int i = 0; i < count; i++) {
                    samples[i] = (long) depth.round(values[i]);
                }
            }
            writeFrame(frame, count);
            bytes.drainTo(out);
        }
    }

    private void writeFrame(int number, int count) {
        double apart = IntStream.range(0, channels)
                .mapToDouble(i -> encoders.get(i).choose(count))
                .sum();
        // The side of 32-bit samples has 33, which few decoders take.
        boolean joint = channels == 2 && bits < Integer.SIZE && join(count) < apart;
        FrameHeader header =
                new FrameHeader(false, number, count, joint ? FrameHeader.MID_AND_SIDE : channels - 1, bits);
        header.write(recording.sound().sampleRate(), bytes);
        for (int channel = 0; channel < channels; channel++) {
            encoders.get(channel + (joint ? 2 : 0)).write(bits + (header.isSide(channel) ? 1 : 0), bytes);
        }
        bytes.seal(Checksum.FRAME);
    }

    /** Forms the middle and the side, and returns their cost. */
    private double join(int count) {
        long[] left = encoders.get(0).samples;
        long[] right = encoders.get(1).samples;
        for (int i = 0; i < count; i++) {
            encoders.get(2).samples[i] = (left[i] + right[i]) >> 1;
            encoders.get(3).samples[i] = left[i] - right[i];
        }
        return encoders.get(2).choose(count) + encoders.get(3).choose(count);
    }

    /** The MD5 sum of the samples, by which players test a file. */
    private byte[] digest() throws IOException {
        try (DigestOutputStream sum =
                new DigestOutputStream(OutputStream.nullOutputStream(), MessageDigest.getInstance("MD5"))) {
            Interleaved.write(recording.samples(), recording.conversion(), sum);
            return sum.getMessageDigest().digest();
        } catch (NoSuchAlgorithmException barred) {
            // Zeros say that the sum is unknown.
            return new byte[16];
        }
    }
}
