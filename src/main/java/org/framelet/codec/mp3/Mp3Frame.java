package org.framelet.codec.mp3;

import org.jspecify.annotations.Nullable;

/**
 * What the four bytes at the start of a frame say (ISO/IEC 11172-3 and 13818-3).
 *
 * @param bytes the length of the whole frame
 */
record Mp3Frame(int rate, int channels, int bytes) {
    private static final int[] RATES = {44_100, 48_000, 32_000};
    private static final int[] KILOBITS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    private static final int[] LOW_RATE_KILOBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    private static final int MPEG_1 = 3;

    /** The frame whose header stands at this byte, or null. */
    static @Nullable Mp3Frame at(byte[] file, int at) {
        if (at > file.length - 4 || file[at] != -1 || (file[at + 1] & 0xE6) != 0xE2) {
            return null;
        }
        int version = (file[at + 1] >> 3) & 3;
        int kilobits = (version == MPEG_1 ? KILOBITS : LOW_RATE_KILOBITS)[(file[at + 2] >> 4) & 15];
        int rateCode = (file[at + 2] >> 2) & 3;
        if (version == 1 || kilobits == 0 || rateCode == 3) {
            return null;
        }
        int rate = RATES[rateCode] / (version == MPEG_1 ? 1 : version == 2 ? 2 : 4);
        int bytes = (version == MPEG_1 ? 144_000 : 72_000) * kilobits / rate + ((file[at + 2] >> 1) & 1);
        return new Mp3Frame(rate, (file[at + 3] & 0xC0) == 0xC0 ? 1 : 2, bytes);
    }

    /** The first place from {@code from} to before {@code to} where three like frames follow each other, or else -1. */
    static int search(byte[] file, int from, int to) {
        for (int at = from; at < to; at++) {
            Mp3Frame first = at(file, at);
            Mp3Frame second = first == null ? null : at(file, at + first.bytes);
            if (first != null
                    && second != null
                    && first.isLike(second)
                    && first.isLike(at(file, at + first.bytes + second.bytes))) {
                return at;
            }
        }
        return -1;
    }

    boolean isLike(@Nullable Mp3Frame other) {
        return other != null && other.rate == rate && other.channels == channels;
    }

    /** The samples that it gives each channel. */
    int samples() {
        return isLowRate() ? 576 : 1152;
    }

    /** Where its main data begin, if it has no checksum. */
    int headBytes() {
        return 4 + (isLowRate() ? (channels == 1 ? 9 : 17) : (channels == 1 ? 17 : 32));
    }

    private boolean isLowRate() {
        return rate < 32_000;
    }
}
