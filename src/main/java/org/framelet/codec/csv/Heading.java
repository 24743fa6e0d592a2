package org.framelet.codec.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the data: titles, export details, names and units.
 *
 * @param start the index of the first row of data
 * @param width the number of cells in a typical row of data
 * @param names the rows just above the data that label its columns, the nearest first
 * @param numeric the columns that typically hold numbers
 */
record Heading(int start, int width, List<List<String>> names, BitSet numeric) {
    private static final int MOST_NAME_ROWS = 3;

    static Heading of(Text text, char delimiter, @Nullable Boolean header) {
        List<List<String>> rows = Delimiters.sample(text, delimiter);
        List<List<String>> typical = Delimiters.typical(rows);
        if (typical.isEmpty()) {
            return withoutNumbers(rows);
        }
        int width = typical.stream().mapToInt(Rows::width).max().orElse(1);
        BitSet numeric = new BitSet();
        for (int column = 0; column < width; column++) {
            int balance = 0;
            for (List<String> row : typical) {
                Cell cell = Cell.of(Rows.at(row, column));
                balance += cell.isNumber() ? 3 : cell.isText() ? -2 : 0;
            }
            numeric.set(column, balance > 0);
        }
        int start = Delimiters.isDeclared(text) ? 1 : 0;
        for (int i = start; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (isLabels(row, numeric, i == start) && !Boolean.FALSE.equals(header)) {
                start = i + 1;
            } else if (Rows.isComment(row) || (Rows.isBlank(row) && i == start && row.size() <= 1)) {
                start = i == start ? i + 1 : start;
            } else if (isSurelyData(row, width) || (!Rows.isBlank(row) && row.equals(typical.get(0)))) {
                break;
            }
        }
        List<List<String>> names = namesAbove(rows, start, width, delimiter);
        if (Boolean.TRUE.equals(header) && names.isEmpty() && start < rows.size()) {
            names = List.of(rows.get(start++));
        }
        return new Heading(start, width, names, numeric);
    }

    /** A table whose first rows are all gaps has its numbers further down. Other text has none. */
    private static Heading withoutNumbers(List<List<String>> rows) {
        int start = (int) rows.stream()
                .takeWhile(row -> row.stream().anyMatch(cell -> Cell.of(cell).isText()))
                .count();
        return new Heading(start, 1, start == 0 ? List.of() : List.of(rows.get(start - 1)), new BitSet());
    }

    /** Text where numbers belong and no numbers, or a top row like {@code nm,400,410} or the {@code ,0,1} of a data frame. */
    private static boolean isLabels(List<String> row, BitSet numeric, boolean top) {
        boolean numbers = numeric.stream()
                .anyMatch(column -> Cell.of(Rows.at(row, column)).isNumber());
        if (!numbers) {
            // Below the names, a dash stands for a column that has no unit.
            boolean units = row.size() > 1
                    && row.contains("-")
                    && row.stream().allMatch(cell -> cell.equals("-") || !Delimiters.hasDigit(cell))
                    && !Cell.of(row.get(0)).isText();
            boolean title = Rows.width(row) == 1
                    && Cell.of(row.get(0)).isText()
                    && !Character.isDigit(row.get(0).charAt(0));
            return (units && top)
                    || (title && (top || row.size() == 1))
                    || numeric.stream()
                            .anyMatch(column -> Cell.of(Rows.at(row, column)).isText());
        }
        boolean frame = row.get(0).isEmpty()
                && IntStream.range(1, row.size()).allMatch(i -> row.get(i).equals(Integer.toString(i - 1)));
        return top && (frame || (numeric.get(0) && Cell.of(row.get(0)).isText() && !Delimiters.hasDigit(row.get(0))));
    }

    /** A full row that begins with a number or a date. One that begins with a word may yet be a detail such as {@code Rate,250}. */
    private static boolean isSurelyData(List<String> row, int width) {
        String first = Rows.at(row, 0);
        return row.size() >= width
                && !Rows.isBlank(row)
                && (!Cell.of(first).isText() || Character.isDigit(first.charAt(0)));
    }

    private static List<List<String>> namesAbove(List<List<String>> rows, int start, int width, char delimiter) {
        List<List<String>> names = new ArrayList<>();
        for (int i = start - 1; i >= 0 && names.size() < MOST_NAME_ROWS; i--) {
            List<String> row = new ArrayList<>(rows.get(i));
            if (Rows.isComment(row)) {
                row.set(0, row.get(0).substring(1).strip());
                if (delimiter == Rows.SPACES && row.get(0).isEmpty()) {
                    row.remove(0);
                }
            }
            if (row.size() >= width && !Rows.isBlank(row)) {
                names.add(row);
            } else if (!names.isEmpty()) {
                break;
            } else if (delimiter == ',' && row.size() > 1 && i == start - 1 && !Rows.isComment(rows.get(i))) {
                throw new InvalidInputException(
                        "row " + start + " names " + row.size() + " columns, but the rows below have " + width
                                + " cells; if the numbers have commas in them, quote them or save the table with semicolons");
            }
        }
        return names;
    }

    /** Every label of a column, in a form that ignores case, outer spaces and how accents are stored. */
    Stream<String> keys(int column) {
        return names.stream().map(row -> key(Rows.at(row, column)));
    }

    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).trim().toLowerCase(Locale.ROOT);
    }

    /** A column as a message names it. */
    String describe(int column) {
        String name = names.isEmpty() ? "" : Rows.at(names.get(0), column);
        return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + Bytes.quote(name) + ")");
    }
}
