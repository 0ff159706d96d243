package org.packwright.io.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.DecimalMark;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;

/** Numbers with either decimal mark and with their thousands grouped, such as {@code 1 200,5} or {@code 1,200.5}. */
public final class Numerals {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3}){0,9})(?:(?!\\2)([.,])(\\d+))?");

    private Numerals() {}

    /** Whether the number could have three decimals or be a thousand times as large. */
    public static boolean isAmbiguous(String number) {
        return AMBIGUOUS.matcher(number).matches();
    }

    static boolean isNumber(String text) {
        return UNGROUPED.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    /** The decimal mark that a number proves its writer to use, if any. */
    public static @Nullable DecimalMark provenMark(String number) {
        boolean point = number.indexOf('.') >= 0;
        if (!point && number.indexOf(',') < 0 || isAmbiguous(number)) {
            return null;
        }
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches()) {
            boolean comma = grouped.group(3) == null ? point : ",".equals(grouped.group(3));
            return comma ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        if (!UNGROUPED.matcher(number).matches()) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** @param mark settles an ambiguous number; without one, {@code 1.200} has decimals and {@code 1,200} is refused */
    static BigDecimal parse(String field, String number, @Nullable DecimalMark mark) {
        if (isAmbiguous(number)) {
            boolean comma = number.indexOf(',') >= 0;
            if (comma && mark == null) {
                throw new InvalidValueException(
                        field,
                        "is unclear: write " + number.replace(",", "") + " or " + number.replace(',', '.') + ", not "
                                + number);
            }
            if (comma == (mark == DecimalMark.COMMA)) {
                return Decimals.parse(field, number.replace(',', '.'));
            }
        }
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches()) {
            String whole = grouped.group(1).replace(grouped.group(2), "");
            return Decimals.parse(field, grouped.group(4) == null ? whole : whole + "." + grouped.group(4));
        }
        return Decimals.parse(field, number.replace(',', '.'));
    }
}
