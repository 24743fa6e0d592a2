package org.framelet.service.request;

import java.util.Arrays;
import org.framelet.array.Axes;
import org.framelet.array.Cursor;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Samples.Precision;
import org.framelet.array.Shape;
import org.framelet.service.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Samples as nested JSON arrays, in which {@code null} and {@code NaN} are gaps and booleans are 0 and 1. Counting
 * brackets and commas gives the shape; the numbers are parsed later, straight into their planes.
 */
final class NestedArray {
    private static final int MOST_AXES = Axes.MOST;
    private static final int CHECK_EVERY = 1 << 16;

    private final Part part;
    private final int[] dimensions;
    private boolean gaps;

    NestedArray(Part part) {
        this.part = part;
        int[] lengths = new int[MOST_AXES];
        int axes = 0;
        int depth = 0;
        // The first array at each depth sets the length of its axis; those deeper than this have been closed.
        int firstOpen = MOST_AXES;
        long values = 1;
        byte[] text = part.array();
        for (int i = part.offset(), end = i + part.length(); i < end; i++) {
            byte character = text[i];
            if (character == ',') {
                values++;
                if (depth > 0 && depth <= firstOpen) {
                    lengths[depth - 1]++;
                }
            } else if (character == '[') {
                if (++depth > MOST_AXES) {
                    throw new InvalidInputException(
                            part.name() + " must have at most " + MOST_AXES + " axes, but has more");
                }
                axes = values == 1 ? Math.max(axes, depth) : axes;
            } else if (character == ']') {
                firstOpen = Math.min(firstOpen, --depth);
            } else if (character == 'n' || character == 'N') {
                gaps = true;
            }
        }
        dimensions = Arrays.stream(lengths, 0, Math.max(axes, 1))
                .map(commas -> commas + 1)
                .toArray();
        if (Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b) != values || values == 1) {
            new Walk(null, Execution.serial()).all();
        }
    }

    int[] dimensions() {
        return dimensions.clone();
    }

    boolean hasGaps() {
        return gaps;
    }

    Samples read(Shape shape, Execution execution) {
        Samples samples = Samples.zeros(shape, Precision.DOUBLE);
        new Walk(samples, execution).all();
        return samples;
    }

    /** One pass over the tokens, which checks them and, if it has somewhere to put them, keeps them. */
    private final class Walk {
        private final @Nullable Samples samples;
        private final Execution execution;
        private final JsonParser parser = part.parser();
        private final int[] position = new int[dimensions.length];
        private final @Nullable Cursor cursor;
        private long kept;

        Walk(@Nullable Samples samples, Execution execution) {
            this.samples = samples;
            this.cursor = samples == null ? null : new Cursor(samples.shape(), false);
            this.execution = execution;
        }

        void all() {
            try (parser) {
                parser.nextToken();
                array(0);
                if (parser.nextToken() != null) {
                    throw new InvalidInputException(part.name() + " must be one JSON array, but more text follows it");
                }
            } catch (JacksonException e) {
                throw Json.malformed(part.name(), e);
            }
        }

        private void array(int axis) {
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                throw wrong(axis, "an array, as its neighbours are");
            }
            int count = 0;
            for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
                position[axis] = count;
                if (axis + 1 < dimensions.length) {
                    array(axis + 1);
                } else {
                    keep(value());
                }
            }
            if (count == 0) {
                throw new InvalidInputException(name(axis) + " must hold at least one sample, but is empty");
            }
            if (count != dimensions[axis]) {
                throw new InvalidInputException(part.name() + " must be rectangular, but " + name(axis) + " has length "
                        + count + " where the first has " + dimensions[axis]);
            }
        }

        private double value() {
            double value = switch (parser.currentToken()) {
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
                case VALUE_NULL -> Double.NaN;
                case VALUE_TRUE -> 1;
                case VALUE_FALSE -> 0;
                default -> throw wrong(dimensions.length, "a number or null");
            };
            if (Double.isInfinite(value)) {
                throw wrong(dimensions.length, "finite");
            }
            return value;
        }

        private void keep(double value) {
            // An array that is too long is refused at its end.
            if (samples != null && cursor != null) {
                samples.set(cursor.plane(), cursor.index(), value);
                cursor.advance();
                if (++kept % CHECK_EVERY == 0) {
                    execution.checkCancelled();
                }
            }
        }

        private InvalidInputException wrong(int axes, String rule) {
            JsonToken token = parser.currentToken();
            String found = token == JsonToken.START_ARRAY
                    ? "an array"
                    : token == JsonToken.START_OBJECT ? "an object" : Json.quote(parser.getString());
            return new InvalidInputException(name(axes) + " must be " + rule + ", but is " + found);
        }

        private String name(int axes) {
            StringBuilder name = new StringBuilder(part.name());
            for (int axis = 0; axis < axes; axis++) {
                name.append('[').append(position[axis]).append(']');
            }
            return name.toString();
        }
    }
}
