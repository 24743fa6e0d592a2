package org.framelet.codec.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An encoding that a text shows by its byte-order mark, or by the zeros of UTF-16.
 *
 * @param mark the length of that mark
 */
public record Unicode(Charset charset, int mark) {
    private static final int LOOKED_AT = 1 << 12;
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static @Nullable Unicode shownBy(byte[] file) {
        for (Charset charset : MARKED) {
            String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
            if (Bytes.match(file, 0, mark)) {
                return new Unicode(charset, mark.length());
            }
        }
        int length = Math.min(LOOKED_AT, file.length);
        for (int parity = 0; parity < 2; parity++) {
            int first = parity;
            if (IntStream.range(0, length / 2)
                            .filter(i -> file[2 * i + first] == 0)
                            .count()
                    > length / 3) {
                return new Unicode(parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
            }
        }
        return null;
    }
}
