package org.framelet.codec.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.jspecify.annotations.Nullable;

/** Finds what separates the cells of a table. */
final class Delimiters {
    private static final int SAMPLED_ROWS = 400;
    private static final int SAMPLED_CELLS = 50_000;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\\r\\n\"])\"?[\\r\\n]");
    private static final Pattern ONE_DECIMAL =
            Pattern.compile("[+-]?(\\d+|\\d{1,3}(\\.\\d{3}){1,5})(,\\d+([eE][+-]?\\d+)?)?");
    /** No one writes the second of two numbers with a leading zero, nor the first as minus zero. */
    private static final Pattern SURELY_DECIMAL = Pattern.compile("-0,.*|.*,0\\d.*");

    private Delimiters() {}

    /** Whether the first line is Excel's {@code sep=} statement. */
    static boolean isDeclared(Text text) {
        return DECLARED.matcher(text.start(64)).lookingAt();
    }

    static char of(Text text, @Nullable String option, @Nullable Boolean decimalComma) {
        if (option != null) {
            return named(option);
        }
        Matcher declared = DECLARED.matcher(text.start(64));
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        for (char delimiter : new char[] {'\t', ';', '|'}) {
            if (numericShare(text, delimiter) > 0) {
                return delimiter;
            }
        }
        double commas = numericShare(text, ',');
        double spaces = numericShare(text, Rows.SPACES);
        if (spaces > commas && (commas == 0 || spaces == 1)) {
            return Rows.SPACES;
        }
        if (commas == 0) {
            // If an open quotation is what kept the commas from splitting, this says so.
            sample(text, ',');
            return Rows.SINGLE;
        }
        return isOneColumn(text, decimalComma) ? Rows.SINGLE : ',';
    }

    /** The first rows, blank ones included. */
    static List<List<String>> sample(Text text, char delimiter) {
        List<List<String>> rows = new ArrayList<>();
        int[] cells = {0};
        Rows.scan(text, delimiter, (index, row) -> {
            rows.add(row);
            cells[0] += row.size();
            return rows.size() < SAMPLED_ROWS
                    && (cells[0] < SAMPLED_CELLS || (rows.size() < 8 && cells[0] < 20 * SAMPLED_CELLS));
        });
        return rows;
    }

    /** The later half of the rows that hold a number, which titles and export details do not reach. */
    static List<List<String>> typical(List<List<String>> rows) {
        List<List<String>> numeric = rows.stream()
                .filter(row -> !Rows.isComment(row)
                        && row.stream().anyMatch(cell -> Cell.of(cell).isNumber()))
                .toList();
        return numeric.subList(numeric.size() / 2, numeric.size());
    }

    /** The share of cells that are not text, or 0 unless the delimiter splits most lines with digits and sets numbers free. */
    private static double numericShare(Text text, char delimiter) {
        List<List<String>> rows;
        try {
            rows = sample(text, delimiter).stream()
                    .filter(row -> !Rows.isComment(row) && row.stream().anyMatch(Delimiters::hasDigit))
                    .toList();
        } catch (BrokenFileException wrongDelimiter) {
            return 0;
        }
        rows = rows.subList(rows.size() / 2, rows.size());
        long split = rows.stream()
                .filter(row -> row.size() > 1
                        && row.stream().anyMatch(cell -> Cell.of(cell).isNumber()))
                .count();
        return 2 * split < rows.size()
                ? 0
                : rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(cell -> Cell.of(cell).isText() ? 0 : 1)
                        .average()
                        .orElse(0);
    }

    static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    /** Tells one column of {@code 12,5} from two columns of integers. */
    private static boolean isOneColumn(Text text, @Nullable Boolean decimalComma) {
        List<String> lines = sample(text, ',').stream()
                .filter(row -> !Rows.isBlank(row))
                .map(row -> String.join(",", row))
                .toList();
        List<String> numbers = lines.stream()
                .filter(line -> ONE_DECIMAL.matcher(line).matches())
                .toList();
        List<String> body = lines.stream()
                .dropWhile(line -> !ONE_DECIMAL.matcher(line).matches())
                .toList();
        if (numbers.isEmpty()
                || body.stream()
                        .anyMatch(line ->
                                line.contains(",") && !ONE_DECIMAL.matcher(line).matches())) {
            return false;
        }
        if (decimalComma != null) {
            return decimalComma;
        }
        if (body.size() < lines.size()) {
            return !lines.get(lines.size() - body.size() - 1).contains(",");
        }
        if (numbers.stream().anyMatch(line -> SURELY_DECIMAL.matcher(line).matches())) {
            return true;
        }
        double[] firsts = numbers.stream()
                .mapToDouble(line -> Cell.of(line.split(",", -1)[0]).withPoint())
                .toArray();
        boolean counts = firsts.length > 3
                && firsts[1] > firsts[0]
                && IntStream.range(2, firsts.length).allMatch(i -> firsts[i] - firsts[i - 1] == firsts[1] - firsts[0]);
        if (counts || numbers.stream().allMatch(line -> line.contains("."))) {
            return false;
        }
        throw new InvalidInputException(
                "rows such as "
                        + Bytes.quote(numbers.stream()
                                .filter(line -> line.contains(","))
                                .findFirst()
                                .orElse(""))
                        + " may be two columns or one with decimal commas; set delimiter to comma for two, or decimal to comma for one");
    }

    private static char named(String option) {
        return switch (option.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> Rows.SPACES;
            default -> {
                if (!option.matches("[\\p{Punct}\\t &&[^\".+-]]")) {
                    throw new InvalidInputException(
                            "delimiter must be comma, semicolon, tab, space or a punctuation mark that numbers do not use, but is "
                                    + Bytes.quote(option));
                }
                yield option.charAt(0);
            }
        };
    }
}
