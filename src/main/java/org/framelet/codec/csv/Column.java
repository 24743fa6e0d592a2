package org.framelet.codec.csv;

import org.jspecify.annotations.Nullable;

/** What one pass over the data learns about a column. */
final class Column {
    /** A cell worth naming in a message, with the index of its row. */
    record Example(int row, String text) {}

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

    private int rises;
    private int falls;
    private double last;

    void add(int row, String content, Cell cell) {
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
    }

    boolean isNumeric() {
        return numbers > 0 && numbers >= texts;
    }

    /** Whether it moves one way, if not at every step. */
    boolean isOrdered() {
        return (rises == 0) != (falls == 0);
    }

    boolean alwaysRises() {
        return numbers > 3 && rises == numbers - 1;
    }

    private static Example first(@Nullable Example known, int row, String content) {
        return known != null ? known : new Example(row, content);
    }
}
