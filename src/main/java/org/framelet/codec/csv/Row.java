package org.framelet.codec.csv;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of a table.
 *
 * @param index its number from 0, blank rows counted
 * @param line as it stands in the file
 */
record Row(int index, String line, List<String> cells) {
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+\"?(#|%|//)(?!(?i:n/a|nv|div/0!|value!|num!|ref!|name\\?|null!)(?!\\w))");

    /** Where the text of a comment begins, or -1 if the line is none. A spreadsheet's errors begin like one. */
    static int commentStart(String line) {
        char first = line.isEmpty() ? '0' : line.charAt(0);
        Matcher mark = first >= '0' || first == '-' ? null : COMMENT.matcher(line);
        return mark != null && mark.lookingAt() ? mark.end() : -1;
    }

    boolean isComment() {
        return commentStart(line) >= 0;
    }

    boolean isBlank() {
        return width() == 0;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    String at(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Cell cell(int column) {
        return Cell.of(at(column));
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> Cell.of(cell).isNumber());
    }
}
