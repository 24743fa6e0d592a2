package org.framelet.codec.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Format;

/** The chunks of a WAV or AIFF file: each has four letters, a length, its content and a pad to an even length. */
public final class Chunks {
    private static final int HEAD = 8;
    private static final int MOST = 4096;

    /** A program that writes to a pipe cannot know the length, and states 0, or about 2 or 4 GB. */
    private static final long LEAST_PLACEHOLDER = 0x7E000000;

    /** Padding, and what is computed from the samples and so would be false of others. */
    private static final Set<String> NOT_CARRIED =
            Set.of("JUNK", "junk", "PAD ", "FLLR", "PEAK", "levl", "MD5 ", "ds64");

    private static final Pattern NAME = Pattern.compile("[ -~]{4}");

    private final Format format;
    private final byte[] file;
    private final List<Chunk> chunks = new ArrayList<>();
    private final String samples;
    private boolean piped;

    /** The content of a chunk. */
    public record Chunk(String name, int from, int to) {
        public int length() {
            return to - from;
        }
    }

    /** Walks a file, which must hold all of the chunk that is named {@code samples}. */
    public Chunks(Format format, byte[] file, ByteOrder order, String samples) {
        this.format = format;
        this.file = file;
        this.samples = samples;
        ByteBuffer in = ByteBuffer.wrap(file).order(order);
        boolean found = false;
        for (long at = 12; at + HEAD <= file.length; ) {
            String name = new String(file, (int) at, 4, ISO_8859_1);
            int from = (int) at + HEAD;
            long length = Integer.toUnsignedLong(in.getInt(from - 4));
            if (!found && name.equals(samples)) {
                found = true;
                length = samplesLength(in, from, length);
                BrokenFileException.requireLength(format, file, (double) from + (double) length, "samples");
            }
            boolean named = NAME.matcher(name).matches();
            at = from + length;
            if (at > file.length || (found && !named)) {
                break;
            }
            chunks.add(new Chunk(named ? name : "JUNK", from, (int) at));
            if (chunks.size() > MOST) {
                throw new BrokenFileException(format, "it has more than " + MOST + " chunks");
            }
            // Odd chunks are padded with a zero, which some writers forget.
            at += length % 2 == 1 && at < file.length && file[(int) at] <= ' ' ? 1 : 0;
        }
    }

    /** The first chunk of this name, which must have at least so many bytes. */
    public Chunk find(String name, int least) {
        return chunks.stream()
                .filter(chunk -> chunk.name.equals(name) && chunk.length() >= least)
                .findFirst()
                .orElseThrow(() -> new BrokenFileException(
                        format, "it is truncated, or has no whole '" + name.strip() + "' chunk"));
    }

    /** Whether the samples have no stated length, and so run to the end of the file. */
    public boolean isPiped() {
        return piped;
    }

    /** The chunks that go back with the answer: all but the samples and those that the writer makes {@code anew}. */
    public Extras extras(Set<String> anew) {
        int start = find(samples, 0).from;
        List<String> names = new ArrayList<>();
        List<ByteBuffer> before = new ArrayList<>();
        List<ByteBuffer> after = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (!chunk.name.equals(samples) && !anew.contains(chunk.name) && !NOT_CARRIED.contains(chunk.name)) {
                names.add("chunk " + Bytes.quote(chunk.name.strip()));
                List<ByteBuffer> side = chunk.from < start ? before : after;
                side.add(Extras.block(file, chunk.from - HEAD, chunk.to));
                side.add(ByteBuffer.allocate(chunk.length() % 2));
            }
        }
        return new Extras(format, names, before, after);
    }

    /** The bytes that these extras take in a file. */
    public static long length(Extras extras) {
        return Stream.concat(extras.before().stream(), extras.after().stream())
                .mapToLong(ByteBuffer::limit)
                .sum();
    }

    private long samplesLength(ByteBuffer in, int from, long stated) {
        boolean wide = stated == 0xFFFFFFFFL && Bytes.match(file, 12, "ds64") && from >= 36;
        long length = wide ? in.getLong(28) : stated;
        piped = length == 0
                ? wide || in.getInt(4) != file.length - HEAD
                : !wide && length >= LEAST_PLACEHOLDER && length > file.length - from;
        return piped ? file.length - from : length;
    }
}
