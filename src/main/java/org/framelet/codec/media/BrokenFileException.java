package org.framelet.codec.media;

import java.util.Locale;
import org.framelet.array.InvalidInputException;

/** The file is of a known format, but is truncated or damaged. */
public final class BrokenFileException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public BrokenFileException(Format format, String fault) {
        super("the " + format + " file is damaged: " + fault);
    }

    public BrokenFileException(Format format, String fault, Throwable cause) {
        super("the " + format + " file is damaged: " + fault, cause);
    }

    /** Requires that the file reaches {@code end}, where its {@code part} ends. */
    public static void requireLength(Format format, byte[] file, double end, String part) {
        if (end > file.length || end < 0) {
            throw new BrokenFileException(
                    format,
                    String.format(
                            Locale.ROOT,
                            "it is truncated after %d bytes, but %.0f are needed for its %s",
                            file.length,
                            end,
                            part));
        }
    }
}
