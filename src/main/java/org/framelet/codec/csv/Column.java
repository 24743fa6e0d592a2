package org.framelet.codec.csv;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass over the data learns about a column. */
final class Column {
    /** A cell worth naming in a message, with the index of its row. */
    record Example(int row, String text) {
        private static final int LONGEST = 64;

        Example {
            text = text.substring(0, Math.min(LONGEST, text.length()));
        }
    }

    static final int MOST_KINDS = 256;

    int numbers;
    int texts;

    @Nullable
    Example text;

    @Nullable
    Example infinite;

    @Nullable
    Example needsPoint;

    @Nullable
    Example needsComma;
    /** Such as {@code 1.234} or {@code 1,234}, whose value depends on the decimal mark. */
    @Nullable
    Example ambiguous;

    /** The rows of data up to the last in which it has a number or text. */
    int reach;

    boolean whole = true;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    private int rises;
    private int falls;
    private double last;

    /** The hash codes of its different cells; null if they are too many or are not counted. */
    private @Nullable Set<Integer> kinds;

    Column(boolean counted) {
        kinds = counted ? new HashSet<>() : null;
    }

    /** Adds the cell of the row with this index, which so many rows of data precede. */
    void add(int row, int position, String content, Cell cell) {
        if (cell.kind() != Cell.Kind.GAP) {
            reach = position + 1;
            if (kinds != null && kinds.add(content.hashCode()) && kinds.size() > MOST_KINDS) {
                kinds = null;
            }
        }
        if (cell.isText() && texts++ == 0) {
            text = new Example(row, content);
        }
        if (!cell.isNumber()) {
            return;
        }
        double value = Double.isNaN(cell.withPoint()) ? cell.withComma() : cell.withPoint();
        if (Double.isInfinite(value)) {
            infinite = first(infinite, row, content);
        } else if (Double.isNaN(cell.withComma())) {
            needsPoint = first(needsPoint, row, content);
        } else if (Double.isNaN(cell.withPoint())) {
            needsComma = first(needsComma, row, content);
        } else if (cell.withPoint() != cell.withComma()) {
            ambiguous = first(ambiguous, row, content);
            value = content.contains(",") ? cell.withComma() : value;
        }
        if (numbers++ > 0) {
            rises += value > last ? 1 : 0;
            falls += value < last ? 1 : 0;
        }
        last = value;
        whole &= value == Math.rint(value);
        least = Math.min(least, value);
        most = Math.max(most, value);
    }

    boolean isNumeric() {
        return numbers > 0 && numbers >= texts;
    }

    /** The number of its different values, or the largest int if they are many. */
    int kinds() {
        return kinds == null ? Integer.MAX_VALUE : kinds.size();
    }

    boolean isWholeWithin(double from, double to) {
        return numbers > 0 && texts == 0 && whole && least >= from && most <= to;
    }

    /** Whether it moves one way, if not at every step, and starts again fewer times than there are {@code series}. */
    boolean isOrdered(int series) {
        return Math.min(rises, falls) < series && Math.max(rises, falls) > 4 * Math.min(rises, falls);
    }

    boolean alwaysRises() {
        return rises == numbers - 1;
    }

    boolean alwaysFalls() {
        return falls == numbers - 1;
    }

    /** Whether some value follows itself. */
    boolean repeats() {
        return rises + falls < numbers - 1;
    }

    private static Example first(@Nullable Example known, int row, String content) {
        return known != null ? known : new Example(row, content);
    }
}
