package org.framelet.codec.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One pass over a table, which finds its rows of data and the nature of its columns, and stores no cell. */
final class Survey {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(totals?|sum|summe|mean|average|gesamt)\\W*");

    final List<Column> columns = new ArrayList<>();
    /** The rows that hold samples. */
    final BitSet data = new BitSet();
    /** Empty rows of full width between rows of data, which may stand for gaps. */
    final BitSet empty = new BitSet();

    int widest;
    int shortRows;
    int footerRows;

    private final Heading heading;
    /** Rows that are a footer if no data follows, and otherwise data. */
    private final Map<Integer, List<String>> doubtful = new TreeMap<>();

    Survey(Text text, char delimiter, Heading heading) {
        this.heading = heading;
        Rows.scan(text, delimiter, (index, cells) -> {
            widest = Math.max(widest, cells.size());
            if (index >= heading.start() && !Rows.isComment(cells)) {
                visit(index, cells);
            }
            return true;
        });
        footerRows = doubtful.size();
        empty.clear(data.length(), Math.max(data.length(), empty.length()));
    }

    private void visit(int index, List<String> cells) {
        if (Rows.isBlank(cells)) {
            empty.set(index, cells.size() >= heading.width() && cells.get(0).isEmpty());
            return;
        }
        Cell[] parsed = parse(cells);
        if (doubtful.size() < 100 && cells.size() < 1000 && !data.isEmpty() && isFooter(cells, parsed)) {
            doubtful.put(index, cells);
            return;
        }
        doubtful.forEach((earlier, row) -> add(earlier, row, parse(row)));
        doubtful.clear();
        add(index, cells, parsed);
    }

    private boolean isFooter(List<String> cells, Cell[] parsed) {
        boolean numbers = false;
        boolean words = cells.size() < heading.width() && parsed[0].isText();
        for (int column = 0; column < parsed.length; column++) {
            numbers |= parsed[column].isNumber();
            words |= parsed[column].isText() && heading.numeric().get(column);
        }
        return (words && !numbers)
                || (parsed[0].isText() && SUMMARY.matcher(cells.get(0)).matches());
    }

    private void add(int index, List<String> cells, Cell[] parsed) {
        data.set(index);
        shortRows += cells.size() < heading.width() ? 1 : 0;
        while (columns.size() < cells.size()) {
            columns.add(new Column());
        }
        for (int column = 0; column < parsed.length; column++) {
            columns.get(column).add(index, cells.get(column), parsed[column]);
        }
    }

    private static Cell[] parse(List<String> cells) {
        Cell[] parsed = new Cell[cells.size()];
        Arrays.setAll(parsed, column -> Cell.of(cells.get(column)));
        return parsed;
    }
}
