package org.framelet.codec.jpeg;

import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** The bits of one scan, with the stuffed zeros taken out (B.1.1.5), and the Huffman codes that they spell (F.2.2). */
final class ScanBits {
    /** The lengths that a code can have, and so the counts with which a Huffman table begins. */
    static final int LONGEST_CODE = 16;

    private final byte[] file;
    private final int end;
    private int at;
    private int held;
    private int heldBits;

    ScanBits(byte[] file, Segment scan) {
        this.file = file;
        at = scan.to();
        end = scan.end();
    }

    static BrokenFileException corrupt() {
        return new BrokenFileException(Format.JPEG, "its pixels are truncated or corrupt");
    }

    int read(int count) {
        for (; heldBits < count; heldBits += 8) {
            if (at >= end || (file[at] == -1 && (at + 1 == end || file[at + 1] != 0))) {
                throw corrupt();
            }
            held = (held << 8) | (file[at] & 0xFF);
            at += file[at] == -1 ? 2 : 1;
        }
        heldBits -= count;
        return (held >> heldBits) & ((1 << count) - 1);
    }

    /** A number of {@code size} bits, whose lower half stands for the negative ones. */
    int signed(int size) {
        int value = read(size);
        return 2 * value < 1 << size ? value + 1 - (1 << size) : value;
    }

    /** The next symbol by the table that begins at byte {@code table}: the number of codes of each length, then the symbols. */
    int symbol(int table) {
        int rank = 0;
        int passed = 0;
        for (int length = 0; table > 0 && length < LONGEST_CODE; length++) {
            rank = 2 * rank + read(1);
            int codes = file[table + length] & 0xFF;
            if (rank < codes) {
                return file[table + LONGEST_CODE + passed + rank] & 0xFF;
            }
            rank -= codes;
            passed += codes;
        }
        throw corrupt();
    }

    /** Passes the restart marker with this number, which must come next. */
    void restart(int number) {
        int from = at;
        while (at < end && file[at] == -1) {
            at++;
        }
        if (at == from || at == end || (file[at++] & 0xFF) != 0xD0 + number % 8) {
            throw corrupt();
        }
        heldBits = 0;
    }
}
