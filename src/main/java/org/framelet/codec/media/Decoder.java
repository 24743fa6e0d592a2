package org.framelet.codec.media;

import java.util.function.Function;
import org.framelet.array.Execution;

/** A file whose header has been read. Both methods fail only with {@link InvalidInputException} or by cancellation. */
public interface Decoder {
    Header header();

    Media decode(Execution execution);

    static Decoder of(Header header, Function<Execution, Media> decoding) {
        return new Decoder() {
            @Override
            public Header header() {
                return header;
            }

            @Override
            public Media decode(Execution execution) {
                return decoding.apply(execution);
            }
        };
    }
}
