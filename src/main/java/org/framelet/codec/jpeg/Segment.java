package org.framelet.codec.jpeg;

import java.util.function.Consumer;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Format;

/**
 * One marker segment of a JPEG stream.
 *
 * @param from with {@code to}, the content that follows its length
 * @param end where the next segment begins; the coded data of a scan lie between {@code to} and this
 */
record Segment(int marker, int from, int to, int end) {
    static final int PROGRESSIVE = 0xC2;
    static final int HUFFMAN = 0xC4;
    static final int END_OF_IMAGE = 0xD9;
    static final int SCAN = 0xDA;
    static final int QUANTISERS = 0xDB;
    static final int RESTARTS = 0xDD;
    static final int APP0 = 0xE0;
    static final int APP1 = 0xE1;
    static final int APP2 = 0xE2;
    static final int APP14 = 0xEE;

    /** Visits the segments up to the end of the picture, after which phones append videos, and tells whether it came. */
    static boolean walk(byte[] file, Consumer<Segment> visitor) {
        int at = nextMarker(file, 2);
        while (at < file.length && (file[at + 1] & 0xFF) != END_OF_IMAGE) {
            BrokenFileException.requireLength(Format.JPEG, file, at + 4.0, "segments");
            int length = Math.max(2, ((file[at + 2] & 0xFF) << 8) | (file[at + 3] & 0xFF));
            BrokenFileException.requireLength(Format.JPEG, file, at + 2.0 + length, "segments");
            int end = nextMarker(file, at + 2 + length);
            visitor.accept(new Segment(file[at + 1] & 0xFF, at + 4, at + 2 + length, end));
            at = end;
        }
        return at < file.length;
    }

    int length() {
        return to - from;
    }

    boolean isFrame() {
        return marker < 0xD0 && marker != HUFFMAN && marker != 0xC8 && marker != 0xCC;
    }

    /** Whether this is the application segment {@code application}, of at least {@code least} bytes and with this name. */
    boolean is(int application, byte[] file, String name, int least) {
        return marker == application && length() >= least && Bytes.match(file, from, name);
    }

    /** Passes over stuffed bytes, fill bytes and restart markers, which belong to a scan. */
    private static int nextMarker(byte[] file, int from) {
        for (int at = from; at + 1 < file.length; at++) {
            if (file[at] == -1) {
                int marker = file[at + 1] & 0xFF;
                if (marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8)) {
                    return at;
                }
            }
        }
        return file.length;
    }
}
