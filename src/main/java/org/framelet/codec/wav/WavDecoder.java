package org.framelet.codec.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Header;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.Origin;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.sound.Pcm;

/** Reads PCM, float and G.711 recordings in RIFF, RIFX and RF64 containers, scaled to ±1. */
public final class WavDecoder implements Decoder {
    static final int PCM = 1;
    static final int FLOAT = 3;
    static final int EXTENSIBLE = 0xFFFE;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    /** What recorders that write to a pipe put in place of a length that they do not know yet. */
    private static final Set<Long> UNKNOWN_LENGTHS = Set.of(0xFFFFFFFFL, 0x7FFFFFFFL, 0x7FFFF000L, 0x80000000L);

    private final byte[] file;
    private final ByteBuffer in;
    private final Pcm pcm;
    private final Sound sound;
    private final int start;
    private final Header header;

    public WavDecoder(byte[] file) {
        this.file = file;
        in = ByteBuffer.wrap(file).order(file[3] == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int format = find("fmt ");
        boolean extensible = lengthOf(format) >= 40 && format + 40L <= file.length && in.getChar(format) == EXTENSIBLE;
        BrokenFileException.requireLength(Format.WAV, file, format + 16.0, "header");
        // Some RIFX writers swap the first field of the sub-format as 32 bits, and others as 16.
        int coding = extensible ? in.getChar(format + 24) | in.getChar(format + 26) : in.getChar(format);
        if (coding != PCM && coding != FLOAT && coding != A_LAW && coding != MU_LAW) {
            throw new UnsupportedFileException(
                    "a WAV file must hold PCM, floats, A-law or mu-law, but this is compressed with coding " + coding
                            + "; save it as PCM");
        }
        int channels = in.getChar(format + 2);
        int frameBytes = in.getChar(format + 12);
        int bits = in.getChar(format + 14);
        sound = new Sound(in.getInt(format + 4), extensible ? in.getInt(format + 20) : 0);
        if (channels == 0
                || bits == 0
                || frameBytes % channels != 0
                || frameBytes / channels * 8 < bits
                || sound.sampleRate() <= 0) {
            throw new BrokenFileException(
                    Format.WAV,
                    "its header gives " + channels + " channels of " + bits + " bits in frames of " + frameBytes
                            + " bytes at " + sound.sampleRate() + " Hz");
        }
        pcm = new Pcm(codingOf(coding, frameBytes / channels), frameBytes / channels, in.order());
        start = find("data");
        long length = dataLength();
        BrokenFileException.requireLength(Format.WAV, file, (double) start + (double) length, "samples");
        if (length < frameBytes) {
            throw new InvalidInputException("the WAV file holds no samples");
        }
        header = new Header(Format.WAV, Shape.signal((int) (length / frameBytes), channels), pcm.depth(), false, 0);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Media decode(Execution execution) {
        Samples samples = pcm.read(file, start, header.shape(), execution);
        return new Media(samples, null, new Origin(Format.WAV, header.depth(), 1.0, sound), List.of());
    }

    private long dataLength() {
        long length = lengthOf(start);
        if (length == 0xFFFFFFFFL && Bytes.match(file, 12, "ds64") && start >= 36) {
            long wide = in.getLong(28);
            return wide == 0 ? file.length - start : wide < 0 ? Long.MAX_VALUE : wide;
        }
        boolean unknown = UNKNOWN_LENGTHS.contains(length) || (length == 0 && in.getInt(4) != file.length - 8);
        return unknown ? file.length - start : length;
    }

    /** Where the content of the first chunk of a type begins. */
    private int find(String type) {
        for (long at = 12; at + 8 <= file.length; ) {
            if (Bytes.match(file, (int) at, type)) {
                return (int) at + 8;
            }
            at += 8 + lengthOf((int) at + 8);
            // Odd chunks are padded with a zero, which some writers forget.
            if (at % 2 == 1 && at < file.length && file[(int) at] <= ' ') {
                at++;
            }
        }
        throw new BrokenFileException(Format.WAV, "it is truncated, or has no '" + type.strip() + "' chunk");
    }

    private long lengthOf(int content) {
        return Integer.toUnsignedLong(in.getInt(content - 4));
    }

    private static Pcm.Coding codingOf(int code, int bytes) {
        return switch (code) {
            case FLOAT -> Pcm.Coding.FLOAT;
            case A_LAW -> Pcm.Coding.A_LAW;
            case MU_LAW -> Pcm.Coding.MU_LAW;
            default -> bytes == 1 ? Pcm.Coding.UNSIGNED : Pcm.Coding.SIGNED;
        };
    }
}
