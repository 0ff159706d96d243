package org.packwright.io.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.DecimalMark;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Size;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/**
 * Lengths as people type them: {@code 600,5}, {@code 900 mm}, {@code 11 1/4"}, {@code 3-1/4}, {@code 10½}, {@code 2'
 * 6"}. What is wrong is thrown as an {@link InvalidValueException} for the given field.
 */
public final class Lengths {
    /** The letter is Latin or Cyrillic, and not the one that ends {@code px}. */
    private static final Pattern TIMES = Pattern.compile("(?<![pP])[xX×*хХ]");

    private Lengths() {}

    /** The length in the set's unit. If the set has none, the number counts as it stands: see {@link #unitOf}. */
    public static BigDecimal parse(String field, String text, Unit unit) {
        return Decimals.normal(measure(field, text, null).in(field, unit));
    }

    /** Reads two lengths such as {@code 2440x1220} or {@code 8 × 4 ft}. */
    public static Size parseSize(String field, String text, Unit unit) {
        List<Measure> sides = measureSides(field, text, null);
        if (sides.size() != 2) {
            throw notASize(field, text);
        }
        return new Size(sides.get(0).in(field, unit), sides.get(1).in(field, unit));
    }

    /** The unit that a length or a size is written in, for a set without one to take on. */
    public static Unit unitOf(String text) {
        List<String> sides = sides(text);
        LengthText last = LengthText.of(sides.get(sides.size() - 1));
        return last == null ? Unit.NONE : last.unit();
    }

    public static Measure measure(String field, String text, @Nullable DecimalMark mark) {
        LengthText length = LengthText.of(text);
        if (length != null) {
            return length.measure(field, mark);
        }
        throw new InvalidValueException(
                field, text.isBlank() ? "is missing" : "must be a number, but is " + Decimals.quote(text.strip()));
    }

    /** Two sides and perhaps a thickness. A unit after the last holds for those that have none. */
    public static List<Measure> measureSides(String field, String text, @Nullable DecimalMark mark) {
        if (!isSize(text)) {
            throw notASize(field, text);
        }
        Unit shared = unitOf(text);
        List<Measure> measures = new ArrayList<>();
        for (String side : sides(text)) {
            measures.add(measure(field, side, mark).orIn(shared));
        }
        return measures;
    }

    public static boolean isLength(String text) {
        return LengthText.of(text) != null;
    }

    public static boolean isSize(String text) {
        List<String> sides = sides(text);
        return sides.size() > 1 && sides.size() < 4 && sides.stream().allMatch(Lengths::isLength);
    }

    /** The texts between the multiplication signs. */
    public static List<String> sides(String text) {
        return List.of(TIMES.split(text, 4));
    }

    private static InvalidValueException notASize(String field, String text) {
        return new InvalidValueException(
                field, "must be width x height, such as 600x400, but is " + Decimals.quote(text.strip()));
    }
}
