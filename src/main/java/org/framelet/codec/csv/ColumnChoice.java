package org.framelet.codec.csv;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.Bytes;
import org.jspecify.annotations.Nullable;

/** Finds the columns that the caller names, checks those that are filtered, and decides which decimal mark they have. */
record ColumnChoice(List<Column> columns, Heading heading) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("\\p{Sc}\\s?[+-]?[\\d.,]+|[+-]?[\\d.,]+\\s?[\\p{L}%\\p{Sc}\\p{So}]{1,4}");

    /** The columns that {@code names} selects, in the file's order. */
    int[] named(List<String> names) {
        return names.stream()
                .flatMapToInt(name -> {
                    String key = Heading.key(name);
                    int[] found = indices()
                            .filter(column -> heading.keys(column).anyMatch(key::equals))
                            .toArray();
                    if (found.length == 0 && key.matches("[1-9]\\d{0,6}") && Integer.parseInt(key) <= columns.size()) {
                        return IntStream.of(Integer.parseInt(key) - 1);
                    }
                    if (found.length == 0) {
                        throw new InvalidInputException("columns has " + Bytes.quote(name) + ", but the table has "
                                + heading.describe(indices()));
                    }
                    return Arrays.stream(found);
                })
                .distinct()
                .sorted()
                .toArray();
    }

    void warnOfUnits(List<String> warnings) {
        int[] withUnits = indices()
                .filter(column -> {
                    Column.Example text = columns.get(column).text;
                    return !columns.get(column).isNumeric()
                            && text != null
                            && text.text().length() < 40
                            && WITH_UNIT.matcher(text.text()).matches();
                })
                .toArray();
        if (withUnits.length > 0) {
            warnings.add("numbers with units count as text, and pass through unfiltered: "
                    + heading.describe(Arrays.stream(withUnits)));
        }
    }

    /** Requires that the chosen columns hold only finite numbers and gaps. */
    void requireNumbers(int[] chosen) {
        for (int index : chosen) {
            Column column = columns.get(index);
            Column.Example fault = column.text != null ? column.text : column.infinite;
            if (fault != null) {
                throw new InvalidInputException(
                        place(index, fault)
                                + (fault.text().startsWith("\"") ? ", which opens a quotation that never closes" : "")
                                + ", but must be a finite number or a gap (empty, NA or NaN); correct it, or leave the column out with the option columns");
            }
        }
    }

    /** Whether the decimal mark is a comma: as the option says, or as the chosen columns show, or else the others. */
    boolean decimalComma(int[] chosen, @Nullable Boolean option, char delimiter) {
        String point = find(Arrays.stream(chosen), column -> column.needsPoint);
        String comma = find(Arrays.stream(chosen), column -> column.needsComma);
        if (option != null) {
            String contrary = option ? point : comma;
            if (contrary != null) {
                throw new InvalidInputException("decimal is " + (option ? "comma" : "point") + ", but " + contrary);
            }
            return option;
        }
        if (point != null && comma != null) {
            throw new InvalidInputException("the table mixes decimal points and commas: " + point + ", and " + comma);
        }
        if (point == null && comma == null) {
            point = find(indices().filter(i -> columns.get(i).isNumeric()), column -> column.needsPoint);
            comma = find(indices().filter(i -> columns.get(i).isNumeric()), column -> column.needsComma);
        }
        if ((point == null) != (comma == null)) {
            return comma != null;
        }
        // A lone point is a decimal one, except among semicolons, which the locales with thousands points use.
        String doubt = find(
                Arrays.stream(chosen),
                column -> column.ambiguous != null
                                && (delimiter == ';' || column.ambiguous.text().contains(","))
                        ? column.ambiguous
                        : null);
        if (doubt != null) {
            throw new InvalidInputException(
                    doubt + ", whose mark may be a decimal or a thousands separator; set decimal to point or comma");
        }
        return false;
    }

    private @Nullable String find(IntStream among, Function<Column, Column.@Nullable Example> kind) {
        for (int index : among.toArray()) {
            Column.Example example = kind.apply(columns.get(index));
            if (example != null) {
                return place(index, example);
            }
        }
        return null;
    }

    private String place(int column, Column.Example example) {
        return "row " + (example.row() + 1) + ", " + heading.describe(column) + " is " + Bytes.quote(example.text());
    }

    private IntStream indices() {
        return IntStream.range(0, columns.size());
    }
}
