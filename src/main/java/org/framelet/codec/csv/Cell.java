package org.framelet.codec.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds.
 *
 * @param withPoint its value if the decimal mark is a point, or NaN if it is no number then
 * @param withComma the same for a decimal comma
 */
record Cell(Kind kind, double withPoint, double withComma) {
    enum Kind {
        NUMBER,
        GAP,
        TEXT
    }

    private static final Cell GAP = new Cell(Kind.GAP, Double.NaN, Double.NaN);
    private static final Cell TEXT = new Cell(Kind.TEXT, Double.NaN, Double.NaN);
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final Set<String> GAPS = Set.of(
            "", "na", "n/a", "n.a.", "<na>", "nan", "-nan", "+nan", "null", "none", "missing", "-", "--", "?", ".",
            "#n/a", "#nv", "#div/0!", "#value!", "#num!", "#ref!", "#name?", "#null!");
    private static final Set<String> INFINITIES = Set.of("inf", "infinity", "\u221E", "1.#inf");
    private static final Pattern POINT =
            Pattern.compile("(?:(?:[1-9]\\d{0,2}(?:[,' ]\\d{3})+|\\d+)(?:\\.\\d*)?|\\.\\d+)(?:[ed][+-]?\\d+)?");
    private static final Pattern COMMA =
            Pattern.compile("(?:(?:[1-9]\\d{0,2}(?:[.' ]\\d{3})+|\\d+)(?:,\\d+)?|,\\d+)(?:[ed][+-]?\\d+)?");

    static Cell of(String text) {
        Cell plain = plain(text);
        return plain != null
                ? plain
                : text.isEmpty() ? GAP : text.length() > LONGEST || isSurelyText(text) ? TEXT : spelled(text);
    }

    /** The quick way for words and dates: a letter that begins no gap and no infinity, a colon, or two minus signs among digits. */
    private static boolean isSurelyText(String text) {
        char first = Character.toLowerCase(text.charAt(0));
        return (first >= 'a' && first <= 'z' && "imn".indexOf(first) < 0)
                || text.indexOf(':') >= 0
                || (text.length() >= 10
                        && text.charAt(4) == '-'
                        && text.charAt(7) == '-'
                        && Character.isDigit(text.charAt(8)));
    }

    boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isText() {
        return kind == Kind.TEXT;
    }

    double value(boolean decimalComma) {
        return decimalComma ? withComma : withPoint;
    }

    /** The quick way for a sign, digits, at most one point and perhaps an exponent; null for anything else. */
    private static @Nullable Cell plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        long digits = 0;
        int end = start;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (c == '.' && point < 0) {
                point = end;
            } else if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else {
                break;
            }
        }
        int count = end - start - (point < 0 ? 0 : 1);
        if (count == 0 || text.length() > LONGEST || (end < text.length() && !isExponent(text, end))) {
            return null;
        }
        int decimals = point < 0 ? 0 : end - point - 1;
        // Both operands are exact, so their quotient is correctly rounded.
        double value = count <= EXACT_DIGITS && end == text.length()
                ? (start == 1 ? -1.0 : 1.0) * (double) digits / Math.pow(10, decimals)
                : Double.parseDouble(text);
        boolean grouped = decimals == 3
                && end == text.length()
                && point > start
                && point - start <= 3
                && text.charAt(start) != '0';
        return new Cell(Kind.NUMBER, value, point < 0 ? value : grouped ? Math.rint(value * 1000) : Double.NaN);
    }

    private static boolean isExponent(String text, int at) {
        int digits = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        for (int i = digits; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return digits < text.length() && Character.toLowerCase(text.charAt(at)) == 'e';
    }

    /** Numbers as people and spreadsheets spell them: grouped, in brackets, with other minus signs or full-width digits. */
    private static Cell spelled(String original) {
        String text = Normalizer.normalize(original, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'')
                .trim()
                .toLowerCase(Locale.ROOT);
        if (GAPS.contains(text)) {
            return GAP;
        }
        int from = text.startsWith("-") || text.startsWith("+") || (text.startsWith("(") && text.endsWith(")")) ? 1 : 0;
        int to = text.length() - ((from == 1 ? text.startsWith("(") : text.endsWith("-")) ? 1 : 0);
        double sign = text.startsWith("-") || to < text.length() ? -1 : 1;
        String size = text.substring(from, to);
        if (INFINITIES.contains(size)) {
            return new Cell(Kind.NUMBER, sign * Double.POSITIVE_INFINITY, sign * Double.POSITIVE_INFINITY);
        }
        double withPoint = POINT.matcher(size).matches() ? parse(size.replace(",", "")) : Double.NaN;
        double withComma =
                COMMA.matcher(size).matches() ? parse(size.replace(".", "").replace(',', '.')) : Double.NaN;
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? TEXT
                : new Cell(Kind.NUMBER, sign * withPoint, sign * withComma);
    }

    private static double parse(String number) {
        return Double.parseDouble(number.replace(" ", "").replace("'", "").replace('d', 'e'));
    }
}
