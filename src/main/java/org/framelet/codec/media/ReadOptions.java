package org.framelet.codec.media;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.framelet.array.Axes;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Null, or no columns, leaves a choice to the file. All but {@code kind} and {@code axes} concern CSV alone.
 *
 * @param kind what two axes mean
 * @param columns the columns to filter, by name or by number from 1
 * @param delimiter one character, or {@code comma}, {@code semicolon}, {@code tab} or {@code space}
 * @param decimal {@code .} or {@code ,}, or {@code point} or {@code comma}
 * @param encoding the name of a character set
 * @param header whether a row of names precedes the data
 * @param axes letters for the axes, of which the first that fit the file are taken; if none do, those that the file states.
 *     Null to take no notice of either
 */
public record ReadOptions(
        Shape.@Nullable Kind kind,
        List<String> columns,
        @Nullable String delimiter,
        @Nullable String decimal,
        @Nullable String encoding,
        @Nullable Boolean header,
        @Nullable List<String> axes) {
    public static final ReadOptions DEFAULTS = new ReadOptions(null, List.of(), null, null, null, null);

    public ReadOptions {
        columns = List.copyOf(columns);
    }

    public ReadOptions(
            Shape.@Nullable Kind kind,
            List<String> columns,
            @Nullable String delimiter,
            @Nullable String decimal,
            @Nullable String encoding,
            @Nullable Boolean header) {
        this(kind, columns, delimiter, decimal, encoding, header, null);
    }

    public ReadOptions withAxes(List<String> letters) {
        return new ReadOptions(kind, columns, delimiter, decimal, encoding, header, List.copyOf(letters));
    }

    /** The shape of a bare array, which any letters fit if they are as many as its axes. */
    public Shape shapeOf(int[] dimensions) {
        for (String letters : Objects.requireNonNullElse(axes, List.<String>of())) {
            if (letters.length() == dimensions.length) {
                return Axes.of(letters, dimensions).shape();
            }
        }
        if (axes != null && dimensions.length > 3) {
            throw new InvalidInputException("an array of shape " + Arrays.toString(dimensions)
                    + (dimensions.length > Axes.MOST
                            ? " has more than " + Axes.MOST + " axes"
                            : " needs the option axes with a letter for each axis, such as "
                                    + "tzcyx".substring(Axes.MOST - dimensions.length)));
        }
        return Shape.of(dimensions, Objects.requireNonNullElse(kind, Shape.Kind.IMAGE));
    }

    public ReadOptions withKind(Shape.@Nullable Kind twoAxes) {
        return new ReadOptions(twoAxes, columns, delimiter, decimal, encoding, header, axes);
    }
}
