package org.framelet.service;

import java.io.OutputStream;
import java.util.Locale;
import org.framelet.array.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The service's JSON dialect. It reads the {@code NaN} that Python writes, and writes ASCII only. */
public final class Json {
    /** Deeper than any document of the API. */
    public static final int DEEPEST = 32;

    private static final int LONGEST_QUOTATION = 60;

    public static final JsonMapper MAPPER = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(1 << 18)
                    .maxNameLength(256)
                    .build())
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            // A document that failed half-way must not be closed into one that parses.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build());

    private Json() {}

    public static JsonParser parser(byte[] bytes, int offset, int length) {
        return MAPPER.createParser(bytes, offset, length);
    }

    /** A generator whose closing flushes {@code out} and leaves it open. */
    public static JsonGenerator generator(OutputStream out) {
        return MAPPER.createGenerator(out);
    }

    /** Writes a number, or {@code null} for one that JSON cannot hold. */
    public static void writeNumber(JsonGenerator json, double value) {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    /** How the API spells a constant: {@code TOO_LARGE} is {@code too-large}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The caller's text in quotes, cut to a length that suits a message. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + '"';
    }

    /** The error for text that the parser refused, without the parser's advice on its own settings. */
    public static InvalidInputException malformed(String field, JacksonException cause) {
        String reason = String.valueOf(cause.getOriginalMessage())
                .replaceAll("(?s)(: enable `| \\((for \\w+ starting|start marker) at).*", "")
                .replaceAll(", from `[^`]*`", "");
        TokenStreamLocation at = cause.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new InvalidInputException(field + " must be valid JSON, but is not" + where + ": " + reason, cause);
    }
}
