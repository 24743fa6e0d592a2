package org.framelet.codec.media;

import org.framelet.array.InvalidInputException;

/** The format or depth that was asked for cannot hold the answer. */
public final class UnwritableException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public UnwritableException(String message) {
        super(message);
    }
}
