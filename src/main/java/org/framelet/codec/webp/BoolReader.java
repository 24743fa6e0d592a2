package org.framelet.codec.webp;

import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** The binary arithmetic decoder of VP8 (RFC 6386). */
final class BoolReader {
    /** Encoders may leave out the last bytes of a partition when they are zero. */
    private static final int SLACK = 8;

    private final byte[] file;
    private final int end;
    private int at;
    private int range = 255;
    private int value;
    /** How many bits of {@code value} lie below the 8 that are compared with the range. */
    private int spare = -8;

    BoolReader(byte[] file, int from, int to) {
        this.file = file;
        at = from;
        end = to;
    }

    /** A bit that is 0 with a chance of {@code probability} in 256. */
    boolean bit(int probability) {
        if (spare < 0) {
            if (at >= end + SLACK) {
                throw new BrokenFileException(Format.WEBP, "its pixels are truncated or corrupt");
            }
            value = (value << 8) | (at < end ? file[at] & 0xFF : 0);
            at++;
            spare += 8;
        }
        int split = 1 + (((range - 1) * probability) >> 8);
        boolean one = value >>> spare >= split;
        if (one) {
            value -= split << spare;
        }
        range = one ? range - split : split;
        int shift = Integer.numberOfLeadingZeros(range) - 24;
        range <<= shift;
        spare -= shift;
        return one;
    }

    boolean flag() {
        return bit(128);
    }

    int unsigned(int bits) {
        int number = 0;
        for (int i = 0; i < bits; i++) {
            number = 2 * number + (flag() ? 1 : 0);
        }
        return number;
    }

    /** A flag, and if it is set a magnitude and a sign; otherwise 0. */
    int optionalSigned(int bits) {
        if (!flag()) {
            return 0;
        }
        int size = unsigned(bits);
        return flag() ? -size : size;
    }

    /** Walks a tree in which node n has the children {@code tree[2n]} and {@code tree[2n + 1]}, and leaf v is written as -v. */
    int choose(int[] tree, int[] probabilities, int offset) {
        int node = 0;
        do {
            node = tree[2 * node + (bit(probabilities[offset + node]) ? 1 : 0)];
        } while (node > 0);
        return -node;
    }
}
