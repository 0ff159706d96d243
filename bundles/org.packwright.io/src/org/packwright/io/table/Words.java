package org.packwright.io.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Rotation;

/** The words that cells hold, in English, German, French and Russian. */
final class Words {
    private static final Set<String> YES = Set.of(
            "yes", "y", "true", "1", "x", "on", "✓", "✔", "ja", "j", "wahr", "oui", "o", "vrai", "да", "д", "истина",
            "есть");
    private static final Set<String> NO = Set.of(
            "no", "n", "false", "0", "off", "none", "nein", "falsch", "keine", "ohne", "non", "faux", "sans", "aucun",
            "нет", "н", "ложь");
    private static final Set<String> EDGING =
            Set.of("edge banding", "edging", "input edging", "kantenband", "bande de chant", "кромочный", "кромка");
    private static final Set<String> HARDWARE =
            Set.of("hardware", "input hardware", "beschlag", "beschläge", "quincaillerie", "accessoire", "фурнитура");
    private static final Set<String> NO_PART = Set.of("input labour", "input group");
    private static final Set<String> UNDEFINED =
            Set.of("undefined", "undefiniert", "nicht definiert", "indéfini", "non défini", "не определено");
    private static final Set<String> ANY_GRAIN =
            Set.of("any", "either", "free", "no grain", "egal", "beliebig", "indifférent", "libre", "любое", "любая");
    private static final Set<String> CROSS_GRAIN =
            Set.of("across", "cross", "crosswise", "widthwise", "quer", "travers", "en travers", "поперек", "поперёк");
    private static final String UNITS_OF_COUNT = "pcs?|pieces?|ea|stk|st|stück|pces?|шт";
    private static final Pattern UNIT_OF_COUNT = Pattern.compile("(?iu)(?:" + UNITS_OF_COUNT + ")\\.?");
    private static final Pattern COUNT =
            Pattern.compile("(?iu)\\(?[x×]?\\h?(\\d[\\d.,'\\h]{0,30}?)\\h?(?:[x×]|" + UNITS_OF_COUNT + ")?\\.?\\)?");

    private Words() {}

    /** Null if the cell says neither yes nor no. */
    static @Nullable Boolean flag(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (YES.contains(word)) {
            return Boolean.TRUE;
        }
        return NO.contains(word) ? Boolean.FALSE : null;
    }

    /** Whether the cell is a placeholder for an empty one. */
    static boolean isNothing(String cell) {
        return cell.isEmpty()
                || cell.equals("-")
                || cell.equals("–")
                || cell.equals("—")
                || cell.equalsIgnoreCase("n/a");
    }

    /** What to call a type of part that is not cut from sheets, or null for any other. */
    static @Nullable String notAPanel(String type) {
        String word = type.toLowerCase(Locale.ROOT);
        if (EDGING.contains(word)) {
            return "edge banding";
        }
        if (HARDWARE.contains(word)) {
            return "hardware";
        }
        return NO_PART.contains(word) ? "no part" : null;
    }

    /** Null unless the cell has a word of its own for it, beyond yes and no. */
    static @Nullable Rotation rotation(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "allowed", "free", "any", "erlaubt", "frei", "libre", "можно" -> Rotation.ALLOWED;
            case "locked", "fixed", "gesperrt", "fest", "fixe", "нельзя" -> Rotation.LOCKED;
            default -> null;
        };
    }

    static boolean isNoGrain(String grain) {
        return Boolean.FALSE.equals(flag(grain)) || ANY_GRAIN.contains(grain.toLowerCase(Locale.ROOT));
    }

    static boolean isCrossGrain(String grain) {
        return CROSS_GRAIN.contains(grain.toLowerCase(Locale.ROOT));
    }

    static boolean isUnitOfCount(String word) {
        return UNIT_OF_COUNT.matcher(word).matches();
    }

    static boolean isUndefined(String type) {
        return !type.isEmpty() && UNDEFINED.contains(type.toLowerCase(Locale.ROOT));
    }

    /** The number in {@code 2 pcs} or {@code x2}; other text comes back as it is. */
    static String numberOfCount(String cell) {
        if (cell.length() == 1) {
            return cell;
        }
        Matcher count = COUNT.matcher(cell);
        return count.matches() ? count.group(1) : cell;
    }

    static boolean isCount(String cell) {
        String number = numberOfCount(cell);
        return !number.isEmpty() && number.chars().allMatch(Character::isDigit);
    }
}
