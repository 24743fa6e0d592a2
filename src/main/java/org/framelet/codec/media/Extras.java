package org.framelet.codec.media;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of a file that go back unread into an answer of the same format, such as a recording's tags and markers.
 *
 * @param names what they are, for a warning
 * @param before with {@code after}, the blocks on either side of the samples; views of the file that nobody may change
 */
public record Extras(Format format, List<String> names, List<ByteBuffer> before, List<ByteBuffer> after) {
    public static final Extras NONE = new Extras(Format.NPY, List.of(), List.of(), List.of());
    private static final int MOST_NAMED = 8;

    /** These blocks if they suit an answer of this format, and otherwise none. */
    public Extras in(Format answer) {
        return answer == format ? this : NONE;
    }

    public List<String> lostIn(@Nullable Format answer) {
        if (names.isEmpty() || answer == format) {
            return List.of();
        }
        String list = names.stream().distinct().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return List.of("the answer leaves out the " + format + " file's " + list);
    }

    public static void write(List<ByteBuffer> blocks, OutputStream out) throws IOException {
        for (ByteBuffer block : blocks) {
            out.write(block.array(), block.arrayOffset(), block.limit());
        }
    }

    /** The bytes from {@code from} to just before {@code to}, as a block. */
    public static ByteBuffer block(byte[] file, int from, int to) {
        return ByteBuffer.wrap(file, from, to - from).slice();
    }
}
