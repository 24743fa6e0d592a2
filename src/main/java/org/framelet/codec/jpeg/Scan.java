package org.framelet.codec.jpeg;

import java.util.Arrays;

/** Decodes the blocks of one scan: sequential (annex F), or one band and one bit of a progressive picture (annex G). */
final class Scan {
    private static final int LAST = 63;
    private static final int ZERO_RUN = 15;

    private final ScanBits bits;
    private final int first;
    private final int last;
    private final int shift;
    private final boolean refining;
    private final int[] predictions = new int[4];

    /** The blocks that are still to pass in which this band has no new coefficient. */
    private int emptyBlocks;

    Scan(byte[] file, Segment header, boolean progressive) {
        bits = new ScanBits(file, header);
        first = progressive ? file[header.to() - 3] : 0;
        last = progressive ? file[header.to() - 2] : LAST;
        shift = progressive ? file[header.to() - 1] & 15 : 0;
        refining = progressive && (file[header.to() - 1] & 0xF0) != 0;
        if (first < 0 || last < first || last > LAST) {
            throw ScanBits.corrupt();
        }
    }

    void restart(int number) {
        bits.restart(number);
        Arrays.fill(predictions, 0);
        emptyBlocks = 0;
    }

    /** Adds to the 64 coefficients from {@code at}, which are in zigzag order. The tables are those of {@link ScanBits#symbol}. */
    void block(short[] coefficients, int at, int component, int meanTable, int detailTable) {
        if (first == 0 && refining) {
            coefficients[at] |= (short) (bits.read(1) << shift);
        } else if (first == 0) {
            predictions[component] += bits.signed(bits.symbol(meanTable) & 15);
            coefficients[at] = (short) (predictions[component] << shift);
        }
        int k = Math.max(first, 1);
        while (k <= last && emptyBlocks == 0) {
            int symbol = bits.symbol(detailTable);
            int zeros = symbol >> 4;
            int size = symbol & 15;
            if (size == 0 && zeros != ZERO_RUN) {
                emptyBlocks = (1 << zeros) + bits.read(zeros);
            } else {
                int value = bits.signed(size) << shift;
                k = refining ? correct(coefficients, at, k, zeros) : k + zeros;
                if (k > last) {
                    throw ScanBits.corrupt();
                }
                coefficients[at + k++] = (short) value;
            }
        }
        if (emptyBlocks > 0) {
            emptyBlocks--;
            if (refining) {
                correct(coefficients, at, k, LAST);
            }
        }
    }

    /** Passes so many zeros from {@code from}, gives each other coefficient on the way one more bit, and returns the next zero. */
    private int correct(short[] coefficients, int at, int from, int zeros) {
        int k = from;
        for (int left = zeros; k <= last; k++) {
            int known = coefficients[at + k];
            if (known != 0) {
                coefficients[at + k] += (short) (Integer.signum(known) * (bits.read(1) << shift));
            } else if (left-- == 0) {
                break;
            }
        }
        return k;
    }
}
