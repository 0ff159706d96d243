package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.packwright.io.text.Lengths;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/**
 * One column of a table of pieces or stock: how its cells are printed, read and sorted.
 *
 * @param hint shown in an empty cell, to say what empty means
 */
public record Attribute<T>(
        String title, Kind kind, String hint, Function<T, String> printer, Parser<T> parser, Comparator<T> order) {

    public enum Kind {
        TEXT,
        LENGTH,
        NUMBER,
        /** Yes, no, or empty. */
        ANSWER
    }

    public interface Parser<T> {
        /** Returns the value with this attribute changed, or throws {@link InvalidValueException}. */
        T apply(T value, String text, Unit unit);
    }

    public static final String YES = "yes";
    public static final String NO = "no";

    static <T> Attribute<T> text(String title, Function<T, String> getter, BiFunction<T, String, T> setter) {
        return new Attribute<>(
                title,
                Kind.TEXT,
                "",
                getter,
                (value, text, unit) -> setter.apply(value, text),
                Comparator.comparing(getter, NameOrder::compare));
    }

    static <T> Attribute<T> length(String title, Function<T, BigDecimal> getter, BiFunction<T, BigDecimal, T> setter) {
        String field = title.toLowerCase(Locale.ROOT);
        return new Attribute<>(
                title,
                Kind.LENGTH,
                "",
                value -> Decimals.format(getter.apply(value)),
                (value, text, unit) -> setter.apply(value, parseLength(field, text, unit)),
                Comparator.comparing(getter));
    }

    static BigDecimal parseLength(String field, String text, Unit unit) {
        if (text.isEmpty()) {
            throw new InvalidValueException(field, "is missing");
        }
        return Lengths.parse(field, text, unit);
    }

    /** Reads a yes or a no as people and spreadsheets write them. */
    static boolean isYes(String field, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case YES, "y", "true", "1" -> true;
            case NO, "n", "false", "0" -> false;
            default ->
                throw new InvalidValueException(field, "must be yes, no or empty, but is " + Decimals.quote(text));
        };
    }
}
