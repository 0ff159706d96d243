package org.packwright.io.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.DecimalMark;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/**
 * A length taken apart but not yet valued, since that may need the decimal mark of the whole file.
 *
 * @param feet the whole feet before the inches of {@code 2' 6"}, or empty
 * @param number a decimal, a fraction or a mixed fraction
 */
public record LengthText(String feet, String number, Unit unit) {
    private static final int LONGEST = 80;
    private static final BigDecimal INCHES_PER_FOOT = BigDecimal.valueOf(12);
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?: ?- ?| ))?(\\d+) ?/ ?(0*[1-9]\\d*)");
    private static final Pattern FEET = Pattern.compile("(\\d+) ?(?:'|ft\\.?) ?-? ?(\\d.*)");

    /** Null if the text is no length. */
    public static @Nullable LengthText of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        if (isSimple(text)) {
            return new LengthText("", text, Unit.NONE);
        }
        String clean = plainSigns(text);
        int end = clean.length();
        while (end > 0 && !isDigit(clean.charAt(end - 1))) {
            end--;
        }
        String number = clean.substring(0, end);
        String suffix = clean.substring(end).strip();
        Unit unit = suffix.isEmpty() || suffix.equals(".") ? Unit.NONE : unitNamed(suffix);
        if (unit == null) {
            return null;
        }
        if (isAmount(number)) {
            return new LengthText("", number, unit);
        }
        Matcher feet = FEET.matcher(number);
        boolean inches = unit == Unit.NONE || unit == Unit.INCH;
        return inches && feet.matches() && isAmount(feet.group(2))
                ? new LengthText(feet.group(1), feet.group(2), Unit.INCH)
                : null;
    }

    public static @Nullable Unit unitNamed(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        return switch (name.endsWith(".") ? name.substring(0, name.length() - 1) : name) {
            case "mm", "мм", "millimeter", "millimeters", "millimetre", "millimetres" -> Unit.MILLIMETRE;
            case "cm", "см", "centimeter", "centimeters", "centimetre", "centimetres" -> Unit.CENTIMETRE;
            case "m", "м", "meter", "meters", "metre", "metres" -> Unit.METRE;
            case "\"", "in", "inch", "inches", "zoll", "po", "pouces" -> Unit.INCH;
            case "'", "ft", "foot", "feet" -> Unit.FOOT;
            case "px", "pixel", "pixels" -> Unit.PIXEL;
            default -> null;
        };
    }

    public Measure measure(String field, @Nullable DecimalMark mark) {
        BigDecimal value = amount(field, mark);
        return new Measure(
                feet.isEmpty() ? value : value.add(Decimals.parse(field, feet).multiply(INCHES_PER_FOOT)), unit);
    }

    private BigDecimal amount(String field, @Nullable DecimalMark mark) {
        if (mark != DecimalMark.COMMA && isSimple(number)) {
            return Decimals.parse(field, number);
        }
        Matcher fraction = FRACTION.matcher(number);
        if (!fraction.matches()) {
            return Numerals.parse(field, number, mark);
        }
        BigDecimal part =
                Measure.quotient(Decimals.parse(field, fraction.group(2)), Decimals.parse(field, fraction.group(3)));
        return fraction.group(1) == null ? part : part.add(Decimals.parse(field, fraction.group(1)));
    }

    private static boolean isAmount(String text) {
        return Numerals.isNumber(text) || FRACTION.matcher(text).matches();
    }

    /** Digits with at most one point among them: nearly every cell, so it is worth sparing them the patterns. */
    private static boolean isSimple(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i)) && (text.charAt(i) != '.' || ++points > 1)) {
                return false;
            }
        }
        return text.length() > points;
    }

    /** Undoes the work of word processors and spreadsheets: {@code ~10½”} becomes {@code 10 1/2"}. */
    private static String plainSigns(String text) {
        StringBuilder plain = new StringBuilder();
        for (char sign : text.toCharArray()) {
            switch (sign) {
                case '~', '≈' -> plain.append(' ');
                case '”', '“', '″' -> plain.append('"');
                case '’', '‘', '′' -> plain.append('\'');
                case '−', '–' -> plain.append('-');
                default -> plain.append(isFractionSign(sign) ? " " : "").append(Lines.isBlank(sign) ? ' ' : sign);
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace("''", "\"")
                .replace("  ", " ")
                .strip();
    }

    private static boolean isFractionSign(char sign) {
        return sign >= '¼' && sign <= '¾' || sign >= '⅐' && sign <= '⅞';
    }

    private static boolean isDigit(char sign) {
        return sign >= '0' && sign <= '9';
    }
}
