package org.framelet.codec.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** The lossless compressions of TIFF. Each must fill its output exactly, or the file is damaged. */
final class TiffCompression {
    static final int NONE = 1;
    private static final int LZW = 5;
    static final int OLD_JPEG = 6;
    static final int JPEG = 7;
    private static final int DEFLATE = 8;
    private static final int PACK_BITS = 32773;
    private static final int OLD_DEFLATE = 32946;
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    /** Some writers fill the only strip of a low picture up to the usual rows of a strip. */
    private static final int LONGEST_PAD = 1 << 18;

    private TiffCompression() {}

    static boolean knows(int compression) {
        return compression == NONE || compression == PACK_BITS || predicts(compression);
    }

    /** Whether the predictor field applies. */
    static boolean predicts(int compression) {
        return compression == LZW || compression == DEFLATE || compression == OLD_DEFLATE;
    }

    static void expand(int compression, ByteBuffer in, byte[] out, int length) {
        int filled = switch (compression) {
            case NONE -> copy(in, out, 0, length);
            case LZW -> lzw(in, out, length);
            case PACK_BITS -> packBits(in, out, length);
            default -> inflate(in, out, length);
        };
        if (filled < length) {
            throw new BrokenFileException(
                    Format.TIFF, "a strip or tile ends after " + filled + " of its " + length + " bytes");
        }
    }

    private static int copy(ByteBuffer in, byte[] out, int at, int wanted) {
        int count = Math.min(wanted, in.remaining());
        in.get(out, at, count);
        return count;
    }

    private static int inflate(ByteBuffer in, byte[] out, int length) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in);
            int filled = inflater.inflate(out, 0, length);
            // The checksum comes last, after any padding, and damage may well fill the output before it.
            byte[] padding = new byte[Math.min(out.length, 1 << 12)];
            while (!inflater.finished()) {
                if ((inflater.inflate(padding) == 0 && !inflater.finished())
                        || inflater.getBytesWritten() > 2L * out.length + LONGEST_PAD) {
                    throw new BrokenFileException(Format.TIFF, "a strip or tile does not end with its checksum");
                }
            }
            return filled;
        } catch (DataFormatException e) {
            throw new BrokenFileException(Format.TIFF, "its pixels cannot be decompressed", e);
        } finally {
            inflater.end();
        }
    }

    private static int packBits(ByteBuffer in, byte[] out, int length) {
        int at = 0;
        while (at < length && in.remaining() > 1) {
            int code = in.get();
            if (code >= 0) {
                at += copy(in, out, at, Math.min(code + 1, length - at));
            } else if (code != -128) {
                int end = Math.min(length, at + 1 - code);
                Arrays.fill(out, at, end, in.get());
                at = end;
            }
        }
        return at;
    }

    /** Each code stands for a run that is already in the output, so the table holds only where that run is. */
    private static int lzw(ByteBuffer in, byte[] out, int length) {
        int[] starts = new int[Math.min(CODES, END + 2 + length)];
        int[] lengths = new int[starts.length];
        int next = END + 1;
        int at = 0;
        int previous = 0;
        int held = 0;
        int heldBits = 0;
        while (at < length) {
            // Codes widen one entry early.
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next + 1));
            for (; heldBits < width && in.hasRemaining(); heldBits += 8) {
                held = (held << 8) | (in.get() & 0xFF);
            }
            heldBits -= width;
            int code = heldBits < 0 ? END : (held >> heldBits) & ((1 << width) - 1);
            if (code == CLEAR) {
                next = END + 1;
                previous = 0;
                continue;
            }
            if (previous > 0 && next < CODES) {
                starts[next] = at - previous;
                lengths[next++] = previous + 1;
            }
            if (code == END || code >= next) {
                break;
            }
            previous = code < CLEAR ? 1 : Math.min(lengths[code], length - at);
            for (int i = 0; i < previous; i++) {
                out[at++] = code < CLEAR ? (byte) code : out[starts[code] + i];
            }
        }
        return at;
    }
}
