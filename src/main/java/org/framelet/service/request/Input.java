package org.framelet.service.request;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Gate;
import org.framelet.codec.media.Header;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.service.Json;
import org.framelet.service.Problem;

/** A part that holds samples, as a file or as nested arrays. Its header is read at once, and its samples on demand. */
public final class Input {
    private static final int LONGEST_FILE_NAME = 200;
    private static final Pattern FILE_NAME = Pattern.compile(
            "(?i)(https?://\\S+|[^\\n]+\\.(png|jpe?g|tiff?|bmp|gif|p[bgpn]m|webp|fits?|wav|flac|aif[fc]?|mp3|np[yz]|[ct]sv|json))");

    private final String name;
    private final Decoder decoder;
    private final boolean nested;
    private final boolean gaps;

    private Input(String name, Decoder decoder, boolean nested, boolean gaps) {
        this.name = name;
        this.decoder = decoder;
        this.nested = nested;
        this.gaps = gaps;
    }

    public static Input open(Part part, ReadOptions options, Gate gate) {
        if (part.isJsonArray() || part.length() < part.array().length) {
            return nested(part, options);
        }
        String head = part.head(LONGEST_FILE_NAME);
        if (part.length() < LONGEST_FILE_NAME && FILE_NAME.matcher(head).matches()) {
            throw new InvalidInputException(part.name() + " must be the content of a file, but is the name "
                    + Json.quote(head) + "; curl sends a local file's content when @ precedes its name");
        }
        Decoder decoder = named(part.name(), () -> Codecs.open(part.bytes(), options, gate));
        return new Input(part.name(), decoder, false, decoder.header().mayHaveGaps());
    }

    private static Input nested(Part part, ReadOptions options) {
        if (part.firstCharacter() != '[') {
            throw new InvalidInputException(part.name() + " must be an array, or a file in base64, but is an object");
        }
        if (!options.columns().isEmpty()) {
            throw new InvalidInputException("columns applies to CSV and TSV, but " + part.name() + " is JSON");
        }
        NestedArray array = new NestedArray(part);
        Shape shape = named(part.name(), () -> options.shapeOf(array.dimensions()));
        if (options.kind() == Shape.Kind.SIGNAL && !shape.isSignal()) {
            throw new InvalidInputException(part.name() + " must have 1 or 2 axes to be a signal, but has shape "
                    + Arrays.toString(array.dimensions()));
        }
        Decoder decoder = Decoder.of(
                new Header(Format.NPY, shape, Depth.FLOAT64, false, 0),
                execution -> Media.of(array.read(shape, execution)));
        return new Input(part.name(), decoder, true, array.hasGaps());
    }

    /** Nested arrays have the header of an NPY file of doubles. */
    public Header header() {
        return decoder.header();
    }

    public Shape shape() {
        return header().shape();
    }

    /** Whether this is nested JSON arrays and not a file. */
    public boolean isNested() {
        return nested;
    }

    public boolean mayHaveGaps() {
        return gaps;
    }

    /** Reads the samples. Only a plan's job may call this, and only once, as the memory is reserved for one copy. */
    public Media decode(Execution execution) {
        execution.progress("decode", 0);
        return nested ? decoder.decode(execution) : named(name, () -> decoder.decode(execution));
    }

    /** Codecs speak of "the file", so their errors gain the part's name. */
    private static <T> T named(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnsupportedFileException e) {
            throw Problem.UNSUPPORTED_FORMAT.because(name + ": " + e.getMessage());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
    }
}
