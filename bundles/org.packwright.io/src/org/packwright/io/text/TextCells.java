package org.packwright.io.text;

/** Keeps a spreadsheet from running a name such as {@code =1+1} as a formula, by an apostrophe that reading removes. */
public final class TextCells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private TextCells() {}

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
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
    }
}
