package org.framelet.codec.sound;

import org.framelet.codec.media.Bytes;

/** The ID3 tags that stand before and after compressed sound. */
public final class Id3 {
    private static final int HEADER = 10;
    private static final int HAS_FOOTER = 0x10;
    private static final int CLOSING_TAG = 128;

    private Id3() {}

    /** Where the tags of version 2 that begin at {@code from} end, which is {@code from} if there are none. */
    public static int end(byte[] file, int from) {
        long at = from;
        while (at + HEADER <= file.length
                && Bytes.match(file, (int) at, "ID3")
                && file[(int) at + 3] >= 2
                && file[(int) at + 3] <= 4) {
            int length = 0;
            for (int i = 6; i < HEADER; i++) {
                length = (length << 7) | (file[(int) at + i] & 0x7F);
            }
            at += HEADER + length + ((file[(int) at + 5] & HAS_FOOTER) == 0 ? 0 : HEADER);
        }
        return (int) Math.min(at, file.length);
    }

    /** The length of a file without the tag of version 1 that may close it. */
    public static int lengthWithoutClosingTag(byte[] file) {
        return file.length - (Bytes.match(file, file.length - CLOSING_TAG, "TAG") ? CLOSING_TAG : 0);
    }
}
