package org.framelet.codec.media;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * An answer that is known to fit its format, ready to be streamed.
 *
 * @param contentType the media type, with a charset for text
 * @param warnings what the format or depth loses
 */
public record Encoder(Format format, String contentType, Depth depth, List<String> warnings, Body body) {
    /** Writes a file to a stream, which it leaves open. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the file, leaving the stream open. May be called more than once. */
    public void writeTo(OutputStream out) throws IOException {
        body.writeTo(out);
    }

    public Encoder withWarnings(List<String> more) {
        return new Encoder(
                format,
                contentType,
                depth,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                body);
    }

    public byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
