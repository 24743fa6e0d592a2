package org.framelet.codec.media;

import org.framelet.array.Execution;

/** A file whose header has been read. Both methods fail only with {@link InvalidInputException} or by cancellation. */
public interface Decoder {
    Header header();

    Media decode(Execution execution);
}
