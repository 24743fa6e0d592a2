package org.framelet.codec.flac;

import java.util.Arrays;

/** Codes one channel of a frame as its differences of the order that leaves the least, in Rice codes. */
final class SubframeEncoder {
    private static final int HIGHEST_ORDER = 4;
    private static final int HIGHEST_PARAMETER = 30;

    /** Each part has a Rice parameter of its own, which follows the loudness. */
    private static final int PARTS = 16;

    final long[] samples;
    private final long[] differences;
    private int length;
    private int order;

    SubframeEncoder(int longest) {
        samples = new long[longest];
        differences = new long[longest];
    }

    /** Chooses the order for the first {@code count} samples, and returns about how many bits each will then take. */
    double choose(int count) {
        length = count;
        System.arraycopy(samples, 0, differences, 0, length);
        long least = Long.MAX_VALUE;
        for (int tried = 0; tried <= Math.min(HIGHEST_ORDER, length - 1); tried++) {
            differ(tried);
            long sum = 0;
            for (int i = tried; i < length; i++) {
                sum += Math.abs(differences[i]);
            }
            if (sum < least) {
                least = sum;
                order = tried;
            }
        }
        return Math.log1p((double) least / length);
    }

    void write(int bits, BitWriter out) {
        if (Arrays.equals(samples, 0, length - 1, samples, 1, length)) {
            begin(Subframes.CONSTANT, 1, bits, out);
            return;
        }
        System.arraycopy(samples, 0, differences, 0, length);
        for (int taken = 1; taken <= order; taken++) {
            differ(taken);
        }
        int parts = length % PARTS == 0 && length / PARTS > order ? PARTS : 1;
        int[] parameters = new int[parts];
        long size = (long) order * bits + 6;
        for (int part = 0; part < parts; part++) {
            size += fold(Math.max(order, part * length / parts), (part + 1) * length / parts, parameters, part);
        }
        if (size >= (long) length * bits) {
            begin(Subframes.VERBATIM, length, bits, out);
            return;
        }
        begin(Subframes.FIXED + order, order, bits, out);
        int parameterBits = Arrays.stream(parameters).allMatch(low -> low < 15) ? 4 : 5;
        out.put(parameterBits - 4, 2).put(Integer.numberOfTrailingZeros(parts), 4);
        for (int part = 0, i = order; part < parts; part++) {
            out.put(parameters[part], parameterBits);
            for (int end = (part + 1) * length / parts; i < end; i++) {
                out.rice(differences[i], parameters[part]);
            }
        }
    }

    /** Turns differences of one order lower into those of this order. */
    private void differ(int next) {
        for (int i = length - 1; next > 0 && i >= next; i--) {
            differences[i] -= differences[i - 1];
        }
    }

    /** Makes a part unsigned and chooses its parameter. Returns a bound on its bits, which is huge if it cannot be coded. */
    private long fold(int from, int to, int[] parameters, int part) {
        long sum = 0;
        long largest = 0;
        for (int i = from; i < to; i++) {
            differences[i] = (differences[i] << 1) ^ (differences[i] >> 63);
            sum += differences[i];
            largest = Math.max(largest, differences[i]);
        }
        int low = Math.min(HIGHEST_PARAMETER, Long.SIZE - 1 - Long.numberOfLeadingZeros((sum / (to - from)) | 1));
        parameters[part] = low;
        return largest >= 0xFFFFFFFFL ? Integer.MAX_VALUE : 5 + (sum >> low) + (low + 1L) * (to - from);
    }

    private void begin(int type, int plain, int bits, BitWriter out) {
        out.put(type, 7).put(0, 1);
        for (int i = 0; i < plain; i++) {
            out.put(samples[i], bits);
        }
    }
}
