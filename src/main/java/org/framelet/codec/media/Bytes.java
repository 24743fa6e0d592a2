package org.framelet.codec.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Looks at the text inside binary files. */
public final class Bytes {
    private static final int LONGEST_QUOTE = 40;

    private Bytes() {}

    /** Whether the Latin-1 {@code text} stands at byte {@code at}. */
    public static boolean match(byte[] file, int at, String text) {
        int end = at + text.length();
        return at >= 0 && end >= at && end <= file.length && Arrays.equals(file, at, end, of(text), 0, text.length());
    }

    public static byte[] of(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** Text from a file, made short and printable for a message. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.replaceAll("\\p{C}", "?") + "'";
    }
}
