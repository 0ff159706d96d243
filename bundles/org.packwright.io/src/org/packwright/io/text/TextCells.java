package org.packwright.io.text;

import java.util.Locale;
import java.util.Set;

/** Keeps a spreadsheet from running a name such as {@code =1+1} as a formula, by an apostrophe that reading removes. */
public final class TextCells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final int LONGEST_TOTAL = 16;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "subtotal",
            "grand total",
            "sum",
            "summe",
            "gesamt",
            "gesamtsumme",
            "zwischensumme",
            "insgesamt",
            "totaux",
            "sous-total",
            "somme",
            "итого",
            "итог",
            "всего",
            "сумма");

    private TextCells() {}

    /** Whether the cell labels a row of sums. A piece with such a name is guarded too, or it would be left out. */
    public static boolean isTotal(String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST_TOTAL
                && Character.isLetter(cell.charAt(0))
                && TOTALS.contains(cell.replace(":", "").strip().toLowerCase(Locale.ROOT));
    }

    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    // Looks past apostrophes and spaces, so that a name that only seems guarded comes back as it was.
    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
                || isTotal(text.substring(start));
    }
}
