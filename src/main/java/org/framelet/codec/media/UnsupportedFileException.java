package org.framelet.codec.media;

import org.framelet.array.InvalidInputException;

/** The file is of a format, or a variant of one, that is not read. It may well be intact. */
public final class UnsupportedFileException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public UnsupportedFileException(String message) {
        super(message);
    }
}
