package org.framelet.service.spectral;

import java.util.Objects;
import org.framelet.array.Shape;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.ReadOptions;
import org.framelet.service.answer.Answer;
import org.framelet.service.answer.Output;
import org.framelet.service.pipeline.Request;
import org.framelet.service.request.Input;

/** How cubes and sensor images come in and go out. */
final class Pictures {
    private Pictures() {}

    /** The part {@code data}. A table is read as an image, since nothing here is a signal. */
    static Input data(Request request) {
        ReadOptions options = request.readOptions();
        return request.input("data", options.withKind(Objects.requireNonNullElse(options.kind(), Shape.Kind.IMAGE)));
    }

    /** A result is not in the range of its source, so it is in floats: JSON for JSON, TIFF for TIFF, and else NPY. */
    static Output floats(Request request, Input source, Shape result) {
        Format file = source.header().format() == Format.TIFF ? Format.TIFF : Format.NPY;
        return request.output(source.isNested() ? Answer.JSON : file.mediaType(), result);
    }
}
