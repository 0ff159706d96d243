package org.packwright.model.text;

import java.math.BigDecimal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Limits;

/** Reads, checks and prints exact decimals. Errors name the field and quote the value. */
public final class Decimals {
    private static final int LONGEST_NUMBER = 80;
    private static final int LONGEST_QUOTE = 40;

    private Decimals() {}

    /** Reads a number with a decimal point and an optional exponent. */
    public static BigDecimal parse(String field, String text) {
        String number = text.strip();
        if (number.length() > LONGEST_NUMBER) {
            throw new InvalidValueException(field, "is too long for a number: " + quote(number));
        }
        try {
            return bounded(field, new BigDecimal(number));
        } catch (NumberFormatException e) {
            throw new InvalidValueException(field, "must be a number, but is " + quote(number));
        }
    }

    public static long parseLong(String field, String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            BigDecimal number = parse(field, text);
            if (number.scale() > 0) {
                throw new InvalidValueException(field, "must be a whole number, but is " + quote(text.strip()));
            }
            return number.longValueExact();
        }
    }

    public static int parseInt(String field, String text) {
        long number = parseLong(field, text);
        if (number != (int) number) {
            throw new InvalidValueException(field, "is out of range: " + number);
        }
        return (int) number;
    }

    /** Returns the {@link #normal} form of a length above 0. */
    public static BigDecimal positive(String field, BigDecimal value) {
        BigDecimal length = bounded(field, value);
        if (length.signum() <= 0) {
            throw new InvalidValueException(field, "must be above 0, but is " + format(length));
        }
        return length;
    }

    /** Returns the {@link #normal} form of a length of 0 or more. */
    public static BigDecimal notNegative(String field, BigDecimal value) {
        BigDecimal length = bounded(field, value);
        if (length.signum() < 0) {
            throw new InvalidValueException(field, "must be 0 or more, but is " + format(length));
        }
        return length;
    }

    /** Drops trailing zeros after the point, so that equal numbers are {@code equals}. */
    public static BigDecimal normal(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Every digit, with no exponent and no trailing zeros. */
    public static String format(BigDecimal value) {
        return normal(value).toPlainString();
    }

    public static String format(double value) {
        return Double.isFinite(value) ? format(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Puts a user's text in quotation marks for a message, shortened if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    // Looks at the exponent first: writing out 1e999999999 would take minutes.
    private static BigDecimal bounded(String field, BigDecimal value) {
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (value.abs().compareTo(Limits.MAX_LENGTH) > 0) {
            throw new InvalidValueException(field, "is too large: " + value + "; the limit is 1e15");
        }
        BigDecimal normal = normal(value);
        if (normal.scale() > Limits.MAX_DECIMALS) {
            throw new InvalidValueException(
                    field, "has too many decimals: " + value + "; the limit is " + Limits.MAX_DECIMALS);
        }
        return normal;
    }
}
