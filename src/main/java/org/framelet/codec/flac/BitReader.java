package org.framelet.codec.flac;

import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** Reads bits, the most significant first. */
final class BitReader {
    private final byte[] file;
    private int at;

    /** Its lowest {@code heldBits} are still to be read. */
    private long held;

    private int heldBits;

    BitReader(byte[] file, int from) {
        this.file = file;
        at = from;
    }

    /** An unsigned number of up to 56 bits. */
    long read(int count) {
        while (heldBits < count) {
            take();
        }
        heldBits -= count;
        return (held >>> heldBits) & ((1L << count) - 1);
    }

    int small(int count) {
        return (int) read(count);
    }

    long signed(int count) {
        return count == 0 ? 0 : read(count) << (Long.SIZE - count) >> (Long.SIZE - count);
    }

    /** The number of zeros before the next one. */
    long unary() {
        long zeros = 0;
        while ((held &= (1L << heldBits) - 1) == 0) {
            zeros += heldBits;
            heldBits = 0;
            take();
        }
        int rest = Long.SIZE - 1 - Long.numberOfLeadingZeros(held);
        zeros += heldBits - 1 - rest;
        heldBits = rest;
        return zeros;
    }

    /** Passes over the rest of the current byte, and returns the place of the next. */
    int align() {
        heldBits = 0;
        return at;
    }

    private void take() {
        if (at >= file.length) {
            throw new BrokenFileException(Format.FLAC, "it is truncated after " + file.length + " bytes");
        }
        held = (held << 8) | (file[at++] & 0xFF);
        heldBits += 8;
    }
}
