package org.framelet.codec.flac;

import java.io.IOException;
import java.io.OutputStream;

/** Collects bits, the most significant first. */
final class BitWriter {
    private final byte[] bytes;
    private int at;
    private long held;
    private int heldBits;

    BitWriter(int capacity) {
        bytes = new byte[capacity];
    }

    /** Writes the lowest {@code count} bits of a value, at most 56. */
    BitWriter put(long value, int count) {
        held = (held << count) | (value & ((1L << count) - 1));
        for (heldBits += count; heldBits >= 8; heldBits -= 8) {
            bytes[at++] = (byte) (held >> (heldBits - 8));
        }
        return this;
    }

    /** Writes a Rice code: the high part in unary, then the {@code low} bits. */
    void rice(long value, int low) {
        long zeros = value >> low;
        for (; zeros > 24; zeros -= 24) {
            put(0, 24);
        }
        put((1L << low) | (value & ((1L << low) - 1)), (int) zeros + 1 + low);
    }

    /** Fills the current byte with zeros, and adds the checksum of all that was written. */
    void seal(Checksum checksum) {
        put(0, -heldBits & 7);
        put(checksum.of(bytes, 0, at), checksum == Checksum.HEADER ? 8 : 16);
    }

    /** Hands over the whole bytes, and starts again. */
    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, at);
        at = 0;
    }
}
