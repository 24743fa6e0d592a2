package org.framelet.service.request;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Pattern;
import org.framelet.array.InvalidInputException;
import org.framelet.service.Json;
import tools.jackson.core.JsonParser;

/**
 * The bytes of one uploaded file, or of one large member of a JSON body. Nobody may change them.
 *
 * @param offset where the part starts in {@code array}, which it may share with others
 */
public record Part(String name, byte[] array, int offset, int length) {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    /** Brackets around no list, with more text behind them. */
    private static final Pattern BRACKETED_LABEL = Pattern.compile("\\s*+\\[[^,\\[\\]]*+]\\s*+\\S");

    public Part(String name, byte[] bytes) {
        this(name, bytes, 0, bytes.length);
    }

    /** The bytes in an array of their own. A file has one already, so it is not copied. */
    public byte[] bytes() {
        return length == array.length ? array : Arrays.copyOfRange(array, offset, offset + length);
    }

    public boolean isJsonObject() {
        return opensWith('{', "\"}");
    }

    /** Looks past the bracket, since a table may start with one, as in {@code [Settings]} or {@code [0] left,[1] right}. */
    public boolean isJsonArray() {
        return (opensWith('[', "[]-0123456789") || opensWithWord("null", "NaN", "true", "false"))
                && !BRACKETED_LABEL
                        .matcher(new Part(name, array, textStart(), offset + length - textStart()).head(256))
                        .lookingAt();
    }

    /** A parser that stands before the first token. Offsets that it reports count from {@link #textStart}. */
    public JsonParser parser() {
        return Json.parser(array, textStart(), offset + length - textStart());
    }

    /** The index in the array after any byte order mark. */
    int textStart() {
        int marked = offset + BYTE_ORDER_MARK.length;
        return length >= BYTE_ORDER_MARK.length
                        && Arrays.equals(array, offset, marked, BYTE_ORDER_MARK, 0, BYTE_ORDER_MARK.length)
                ? marked
                : offset;
    }

    /** The first character that is not blank, or a space if there is none. */
    char firstCharacter() {
        return characterAt(skipBlanks(textStart()));
    }

    /** Up to {@code most} bytes from the start, as text. */
    String head(int most) {
        return new String(array, offset, Math.min(most, length), StandardCharsets.ISO_8859_1);
    }

    private boolean opensWith(char bracket, String next) {
        int first = skipBlanks(textStart());
        return characterAt(first) == bracket && next.indexOf(characterAt(skipBlanks(first + 1))) >= 0;
    }

    private boolean opensWithWord(String... words) {
        if (firstCharacter() != '[') {
            return false;
        }
        int second = skipBlanks(skipBlanks(textStart()) + 1);
        String text = new Part(name, array, second, offset + length - second).head("false".length());
        return Arrays.stream(words).anyMatch(text::startsWith);
    }

    private char characterAt(int index) {
        return index < offset + length ? (char) (array[index] & 0xFF) : ' ';
    }

    private int skipBlanks(int from) {
        int index = from;
        while (index < offset + length && " \t\r\n".indexOf(array[index]) >= 0) {
            index++;
        }
        return index;
    }

    /**
     * Decodes this part, the inside of a JSON string, as base64 of either alphabet or as a data URL. This is the one
     * use that overwrites the bytes, which saves a copy of a large file.
     */
    Part decodeBase64() {
        String head = head(256).replace("\\/", "/");
        if (head.matches("(?is)[a-z]+://.*")) {
            throw new InvalidInputException(
                    name + " must hold the file itself, but is a URL, and the service fetches none");
        }
        int from = offset;
        if (head.regionMatches(true, 0, "data:", 0, 5)) {
            if (!head.matches("(?is)[^,]*;base64,.*")) {
                throw new InvalidInputException(name + " must be a data URL in base64, but lacks \";base64,\"");
            }
            from += head(256).indexOf(',') + 1;
        }
        int to = offset;
        while (from < offset + length) {
            int character = array[from++];
            if (character == '\\') {
                character = array[from++];
                if (character == 'u') {
                    // Gson and .NET escape the = and + of base64.
                    character = Integer.parseInt(new String(array, from, 4, StandardCharsets.ISO_8859_1), 16);
                    from += 4;
                } else if (character != '/') {
                    character = "nrt".indexOf(character) >= 0 ? ' ' : '\\';
                }
            }
            if (character > ' ' || character < 0) {
                array[to++] = (byte) (character == '-' ? '+' : character == '_' ? '/' : Math.min(character, '~'));
            }
        }
        try {
            return new Part(name, decode(ByteBuffer.wrap(array, offset, to - offset)));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    name + " must be nested arrays, or a file in base64, but is the string " + Json.quote(head), e);
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // The decoder returns a new array of the exact length.
    private static byte[] decode(ByteBuffer base64) {
        return Base64.getDecoder().decode(base64).array();
    }
}
