package org.framelet.service.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.framelet.array.Axes;
import org.framelet.array.Cost;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Gate;
import org.framelet.codec.media.Header;
import org.framelet.codec.media.ReadOptions;
import org.framelet.service.Json;
import org.framelet.service.Limits;
import org.framelet.service.Problem;
import org.framelet.service.answer.Accept;
import org.framelet.service.answer.Answer;
import org.framelet.service.answer.Output;
import org.framelet.service.request.Input;
import org.framelet.service.request.Options;
import org.framelet.service.request.Part;
import org.framelet.service.request.Upload;
import org.jspecify.annotations.Nullable;

/** A received request as an operation plans from it. It adds up the cost of the inputs and output that it hands out. */
public final class Request {

    private final Upload upload;
    private final Accept accept;
    private final Limits limits;
    private final Gate gate;
    private Cost cost = new Cost(0, 0);

    Request(Upload upload, Accept accept, Limits limits, Gate gate) {
        this.gate = gate;
        this.upload = upload;
        this.accept = accept;
        this.limits = limits;
    }

    public Options options() {
        return upload.options();
    }

    public Limits limits() {
        return limits;
    }

    /** The part {@code data}, which is required, read as the reader options say. */
    public Input data() {
        return input("data", readOptions());
    }

    /** The part {@code data} for an operation that knows of stacks: with the option {@code axes}, or the file's own. */
    public Input stack() {
        ReadOptions reading = readOptions();
        String stated = options().text("axes");
        if (stated == null) {
            return input("data", reading.withAxes(List.of()));
        }
        String letters = Axes.checked(stated.toLowerCase(Locale.ROOT));
        Shape.Kind kind = letters.contains("n") ? Shape.Kind.SIGNAL : Shape.Kind.IMAGE;
        Shape.Kind given = reading.kind();
        if (given != null && given != kind) {
            throw new InvalidInputException("axes must agree with kind " + Json.name(given) + ", but is " + letters);
        }
        // With a kind, an array that the letters do not fit would be refused for that, and not for them.
        Input data = input(
                "data", reading.withKind(letters.length() == 2 ? kind : null).withAxes(List.of(letters)));
        if (!data.shape().arrayAxes().letters().equals(letters)) {
            throw new InvalidInputException("axes must have one letter for each axis of data, "
                    + (data.header().format() == Format.NPY ? "" : "with y and x where its file has them, ")
                    + "but is " + letters + " for " + Axes.of(data.shape()).letters() + " of shape "
                    + Axes.of(data.shape()).lengths());
        }
        return data;
    }

    /** The options {@code kind}, {@code columns}, {@code delimiter}, {@code decimal}, {@code encoding} and {@code header}. */
    public ReadOptions readOptions() {
        Options options = options();
        return new ReadOptions(
                options.choice("kind", Shape.Kind.class),
                Objects.requireNonNullElse(options.texts("columns"), List.of()),
                options.text("delimiter"),
                options.text("decimal"),
                options.text("encoding"),
                options.flag("header"));
    }

    /** A part that is required. */
    public Input input(String name, ReadOptions options) {
        Input input = Input.open(upload.samplePart(name), options, gate);
        requireSamples(name, input.shape().size());
        cost = cost.plus(input.header().cost());
        return input;
    }

    public @Nullable Input optionalInput(String name, ReadOptions options) {
        return upload.part(name) == null ? null : input(name, options);
    }

    /** The bytes of a part that holds something other than samples. */
    public @Nullable Part part(String name) {
        return upload.part(name);
    }

    public Part requiredPart(String name) {
        return upload.requiredPart(name);
    }

    /** Treats a part that holds a JSON object as though that object had been the body: its members become options and parts. */
    public void unfold(String name) {
        upload.unfold(name);
    }

    /** Refuses an array that is above the configured size. */
    public void requireSamples(String field, long count) {
        Limits.require(Problem.TOO_LARGE, "the number of samples in " + field, count, limits.samples(), "max-samples");
    }

    /** Refuses a number of iterations that is above the configured one. */
    public void requireIterations(String field, @Nullable Integer count) {
        if (count != null) {
            Limits.require(Problem.TOO_MUCH_WORK, field, count, limits.iterations(), "max-iterations");
        }
    }

    /** The output for a result of this shape: in the format that {@code source} came in, unless the caller names another. */
    public Output output(Input source, Shape result) {
        String usual = source.isNested() ? Answer.JSON : Output.usualType(source.header(), result);
        // A header's estimate includes an answer of the same shape.
        return result.equals(source.shape())
                ? new Output(negotiate(Output.offers(usual, result)), options())
                : output(usual, result);
    }

    /** The output for a result of this shape, of the {@code usual} media type unless the caller names another. */
    public Output output(String usual, Shape result) {
        requireSamples("the result", result.size());
        cost = cost.plus(new Cost(
                2 * result.size() + 128L * result.columns(), Header.SECONDS_PER_SAMPLE * (double) result.size()));
        return new Output(negotiate(Output.offers(usual, result)), options());
    }

    /** The media type to answer in: the one that the option {@code format} or else {@code Accept} names, or else the first. */
    public String negotiate(List<String> offers) {
        String format = options().text("format");
        if (format == null) {
            return accept.best(offers)
                    .orElseThrow(() -> Problem.NOT_ACCEPTABLE.because("Accept must allow one of "
                            + String.join(", ", offers) + " for this result, but is " + Json.quote(accept.toString())));
        }
        String wanted = Format.named(format).map(Format::mediaType).orElse(format.toLowerCase(Locale.ROOT));
        return offers.stream()
                .filter(offer -> offer.equals(wanted) || Answer.shortName(offer).equals(wanted))
                .findFirst()
                .orElseThrow(() -> Problem.NOT_ACCEPTABLE.because("format must be one of "
                        + String.join(
                                ", ", offers.stream().map(Answer::shortName).toList())
                        + " for this result, but is " + Json.quote(format)));
    }

    /** Checks what holds for every operation, once it has read its options, and returns the cost of reading and writing. */
    Cost finish() {
        options().finish();
        Options frame = options().isObject("frame") ? options().object("frame") : null;
        if (frame != null) {
            Limits.require(
                    Problem.TOO_MUCH_WORK, "frame.order", frame.integer("order", 0), limits.order(), "max-order");
        }
        return cost;
    }
}
