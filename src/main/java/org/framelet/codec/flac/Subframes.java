package org.framelet.codec.flac;

import java.util.Arrays;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** Decodes one channel of a frame (section 9.2). */
final class Subframes {
    static final int CONSTANT = 0;
    static final int VERBATIM = 1;
    static final int FIXED = 8;
    private static final int LINEAR = 32;

    /** The weights with which a polynomial of each order continues, the latest sample first. */
    private static final long[][] POLYNOMIALS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private Subframes() {}

    static void read(BitReader in, int storedBits, long[] out, int length) {
        int type = in.small(7);
        long wasted = in.read(1) == 0 ? 0 : in.unary() + 1;
        int order = type >= LINEAR ? type - LINEAR + 1 : type - FIXED;
        boolean known = type <= VERBATIM || (order >= 0 && order <= (type >= LINEAR ? LINEAR : 4) && order <= length);
        if (!known || wasted >= storedBits) {
            throw invalid();
        }
        int bits = storedBits - (int) wasted;
        int plain = type == CONSTANT ? 1 : type == VERBATIM ? length : order;
        for (int i = 0; i < plain; i++) {
            out[i] = in.signed(bits);
        }
        if (type == CONSTANT) {
            Arrays.fill(out, 1, length, out[0]);
        } else if (type >= LINEAR) {
            int precision = in.small(4) + 1;
            int shift = in.small(5);
            long[] weights = new long[order];
            Arrays.setAll(weights, i -> in.signed(precision));
            predict(in, weights, shift, out, length);
        } else if (type >= FIXED) {
            predict(in, POLYNOMIALS[order], 0, out, length);
        }
        for (int i = 0; wasted > 0 && i < length; i++) {
            out[i] <<= wasted;
        }
    }

    private static void predict(BitReader in, long[] weights, int shift, long[] out, int length) {
        readResidual(in, weights.length, out, length);
        for (int i = weights.length; i < length; i++) {
            long sum = 0;
            for (int back = 0; back < weights.length; back++) {
                sum += weights[back] * out[i - 1 - back];
            }
            out[i] += sum >> shift;
        }
    }

    private static void readResidual(BitReader in, int order, long[] out, int length) {
        int parameterBits = 4 + in.small(2);
        int parts = 1 << in.small(4);
        if (parameterBits > 5 || length % parts != 0 || length / parts < order) {
            throw invalid();
        }
        for (int part = 1, i = order; part <= parts; part++) {
            int low = in.small(parameterBits);
            int plainBits = low == (1 << parameterBits) - 1 ? in.small(5) : -1;
            for (int end = part * (length / parts); i < end; i++) {
                if (plainBits >= 0) {
                    out[i] = in.signed(plainBits);
                } else {
                    long folded = (in.unary() << low) | in.read(low);
                    out[i] = (folded >>> 1) ^ -(folded & 1);
                }
            }
        }
    }

    private static BrokenFileException invalid() {
        return new BrokenFileException(Format.FLAC, "a frame cannot be decoded");
    }
}
