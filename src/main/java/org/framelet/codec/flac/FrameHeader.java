package org.framelet.codec.flac;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The start of a frame (section 9.1).
 *
 * @param number that of the frame, or if the frames {@code vary} in length that of its first sample
 * @param layout the channels less one, or one of the ways to code a stereo pair
 * @param bits of a sample, or 0 for those of the stream
 */
record FrameHeader(boolean vary, long number, int length, int layout, int bits) {
    static final int LEFT_AND_SIDE = 8;
    static final int SIDE_AND_RIGHT = 9;
    static final int MID_AND_SIDE = 10;
    static final int LONGEST = 16;

    private static final int SYNC = 0x7FFC;
    private static final List<Integer> BITS = List.of(0, 8, 12, -1, 16, 20, 24, 32);
    private static final List<Integer> RATES =
            List.of(0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000);

    /** Reads the header that begins at byte {@code from}, where {@code in} stands; null if there is none. */
    static @Nullable FrameHeader read(BitReader in, byte[] file, int from) {
        if (in.read(15) != SYNC) {
            return null;
        }
        boolean vary = in.read(1) == 1;
        int lengthCode = in.small(4);
        int rateCode = in.small(4);
        int layout = in.small(4);
        int bits = BITS.get(in.small(4) >> 1);
        // The number is spelt as in UTF-8.
        long number = in.read(8);
        int ones = Integer.numberOfLeadingZeros(~((int) number << 24));
        number &= 0xFF >> ones;
        for (int i = 1; i < ones; i++) {
            number = (number << 6) | (in.read(8) & 0x3F);
        }
        int length = switch (lengthCode) {
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << lengthCode;
            case 6, 7 -> in.small(8 * (lengthCode - 5)) + 1;
            default -> 1 << lengthCode;
        };
        in.read(8 + (rateCode < 12 ? 0 : rateCode == 12 ? 8 : 16));
        boolean valid = lengthCode > 0 && layout <= MID_AND_SIDE && bits >= 0;
        return valid && Checksum.HEADER.of(file, from, in.align()) == 0
                ? new FrameHeader(vary, number, length, layout, bits)
                : null;
    }

    int channels() {
        return layout < LEFT_AND_SIDE ? layout + 1 : 2;
    }

    /** Whether this channel is the difference of two, which takes one more bit. */
    boolean isSide(int channel) {
        return layout >= LEFT_AND_SIDE && channel == (layout == SIDE_AND_RIGHT ? 0 : 1);
    }

    /** States the rate wherever a frame can, as some players look nowhere else. */
    void write(int rate, BitWriter out) {
        boolean tens = rate % 10 == 0 && rate / 10 <= 0xFFFF;
        int rateCode = RATES.contains(rate) ? RATES.indexOf(rate) : rate <= 0xFFFF ? 13 : tens ? 14 : 0;
        out.put(SYNC, 15).put(vary ? 1 : 0, 1).put(7, 4).put(rateCode, 4).put(layout, 4);
        out.put(BITS.indexOf(bits), 3).put(0, 1);
        int more = number < 0x80 ? 0 : (Long.SIZE - 2 - Long.numberOfLeadingZeros(number)) / 5;
        out.put((more == 0 ? 0 : 0xFF80 >> more) | (number >> (6 * more)), 8);
        for (int i = more - 1; i >= 0; i--) {
            out.put(2, 2).put(number >> (6 * i), 6);
        }
        out.put(length - 1, 16).put(rateCode == 13 ? rate : rate / 10, rateCode < 13 ? 0 : 16);
        out.seal(Checksum.HEADER);
    }
}
