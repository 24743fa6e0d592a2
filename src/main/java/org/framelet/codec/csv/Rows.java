package org.framelet.codec.csv;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** Streams the rows of a table, blank ones included, so that no more than one is held. */
final class Rows {
    /** Runs of spaces or tabs separate the cells. */
    static final char SPACES = ' ';
    /** There is one column. */
    static final char SINGLE = '\uFFFF';

    /** The cells of a row are held as strings, before a request is admitted, so their number is bounded. */
    private static final int WIDEST = 1 << 20;

    private static final int READ_AHEAD = 1 << 14;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S++");

    private Rows() {}

    /** Receives the cells of the row with this index, and tells whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int index, List<String> cells);
    }

    static void scan(Text text, char delimiter, Visitor visitor) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter == SPACES ? SINGLE : delimiter)
                .setQuote(delimiter == SPACES ? null : Character.valueOf('"'))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != SINGLE)
                .setTrailingData(true)
                .get();
        CountingReader reader = new CountingReader(text.reader(), delimiter == SPACES ? SINGLE : delimiter);
        int index = 0;
        try (CSVParser parser = format.parse(reader)) {
            for (Iterator<CSVRecord> records = parser.iterator(); hasNext(records, index); index++) {
                String[] cells = records.next().values();
                reader.delimiters = 0;
                if (!visitor.visit(index, delimiter == SPACES ? words(cells[0]) : Arrays.asList(cells))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isBlank(List<String> cells) {
        return width(cells) == 0;
    }

    /** The number of cells up to the last that is not empty. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).trim().isEmpty()) {
            width--;
        }
        return width;
    }

    static String at(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    static boolean isComment(List<String> cells) {
        return at(cells, 0).startsWith("#") && Cell.of(cells.get(0)).isText();
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int index) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw new BrokenFileException(Format.CSV, "row " + (index + 1) + " opens a quotation that never closes", e);
        }
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(word.group(1) != null ? word.group(1) : word.group());
            requireNarrow(words.size());
        }
        return words;
    }

    private static void requireNarrow(int cells) {
        if (cells > WIDEST) {
            throw new InvalidInputException(
                    "a row may have at most " + WIDEST + " cells; put a longer signal in one column");
        }
    }

    /** Stops the parser before it has built too wide a row. */
    private static final class CountingReader extends FilterReader {
        private final char delimiter;
        private int delimiters;

        CountingReader(Reader in, char delimiter) {
            super(in);
            this.delimiter = delimiter;
        }

        @Override
        public int read(char[] buffer, int at, int length) throws IOException {
            int count = super.read(buffer, at, length);
            for (int i = 0; i < count; i++) {
                delimiters += buffer[at + i] == delimiter ? 1 : 0;
            }
            requireNarrow(delimiters - READ_AHEAD);
            return count;
        }
    }
}
