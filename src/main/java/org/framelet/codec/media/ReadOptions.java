package org.framelet.codec.media;

import java.util.List;
import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Null, or no columns, leaves a choice to the file. All but {@code kind} concern CSV alone.
 *
 * @param kind what two axes mean
 * @param columns the columns to filter, by name or by number from 1
 * @param delimiter one character, or {@code comma}, {@code semicolon}, {@code tab} or {@code space}
 * @param decimal {@code .} or {@code ,}, or {@code point} or {@code comma}
 * @param encoding the name of a character set
 * @param header whether a row of names precedes the data
 */
public record ReadOptions(
        Shape.@Nullable Kind kind,
        List<String> columns,
        @Nullable String delimiter,
        @Nullable String decimal,
        @Nullable String encoding,
        @Nullable Boolean header) {
    public static final ReadOptions DEFAULTS = new ReadOptions(null, List.of(), null, null, null, null);

    public ReadOptions {
        columns = List.copyOf(columns);
    }

    public ReadOptions withKind(Shape.@Nullable Kind twoAxes) {
        return new ReadOptions(twoAxes, columns, delimiter, decimal, encoding, header);
    }
}
