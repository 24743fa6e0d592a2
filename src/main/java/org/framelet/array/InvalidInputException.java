package org.framelet.array;

import java.util.Locale;

/** The caller's data or options are at fault. The message is shown to them: it names the field, rule and value. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns {@code value} if it lies in {@code [least, most]}. */
    public static int requireRange(String field, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(
                    String.format(Locale.ROOT, "%s must be from %d to %d, but is %d", field, least, most, value));
        }
        return value;
    }

    /** Returns {@code value} if it is finite and above zero. */
    public static double requirePositive(String field, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new InvalidInputException(field + " must be finite and above 0, but is " + value);
        }
        return value;
    }

    /** Returns {@code value} if it is finite and at least zero. */
    public static double requireNonNegative(String field, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new InvalidInputException(field + " must be finite and at least 0, but is " + value);
        }
        return value;
    }
}
