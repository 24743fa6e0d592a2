package org.framelet.codec.media;

import java.util.List;
import java.util.function.Function;
import org.framelet.array.Axes;
import org.framelet.array.Execution;
import org.jspecify.annotations.Nullable;

/** A file whose header has been read. Both methods fail only with {@link InvalidInputException} or by cancellation. */
public interface Decoder {
    Header header();

    Media decode(Execution execution);

    /** The axes that the file itself names, in its order. */
    default @Nullable Axes statedAxes() {
        return null;
    }

    /** The arrays as which other programs show the file's planes. Of their letters only y and x mean anything. */
    default List<Axes> forms() {
        return List.of();
    }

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
