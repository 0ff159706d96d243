package org.packwright.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;

/** Text whose cells are set apart by blanks. The words of {@code 11 1/4 in} or {@code 600 x 400} stay one cell. */
record SpacedGrid(Source source, Separator separator) implements Grid {
    private static final Pattern ALIGNMENT = Pattern.compile("\\h{2,}|\\t");
    private static final Pattern FRACTION = Pattern.compile("(\\d+/\\d+|[¼½¾⅛⅜⅝⅞])\\D*");

    private static final Pattern HEADING_UNIT = Pattern.compile("[(\\[].*[)\\]]|mm|cm|мм|см");

    @Override
    public void scan(Visitor visitor) throws IOException, BadFileException {
        try (Lines lines = new Lines(source)) {
            String line = lines.nextContent();
            while (line != null && visitor.visit(new Row(lines.number(), split(line)))) {
                line = lines.nextContent();
            }
        }
    }

    private List<String> split(String line) {
        if (separator == Separator.ALIGNED) {
            return List.of(ALIGNMENT.split(line));
        }
        // A no-break space groups thousands, unless the line has no other spaces.
        String text = line.indexOf(' ') < 0 && line.indexOf('\t') < 0 ? line.replace('\u00A0', ' ') : line;
        List<String> cells = new ArrayList<>(4);
        int start = 0;
        while (start < text.length()) {
            int closing = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
            int end = closing < 0 ? endOfWord(text, start) : closing + 1;
            if (closing >= 0) {
                cells.add(text.substring(start + 1, closing).strip());
            } else if (end > start && !addWord(cells, Lines.strip(text.substring(start, end)))) {
                break;
            }
            start = Math.max(end, start + 1);
        }
        return cells;
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return end;
    }

    /** Returns false if the word starts a comment. */
    private static boolean addWord(List<String> cells, String word) {
        String before = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
        if (word.equals("#") && new Row(0, cells).hasSides()) {
            return false;
        }
        if (!before.isEmpty() && !word.isEmpty() && continues(before, word)) {
            cells.set(cells.size() - 1, before + " " + word);
        } else if (!word.isEmpty()) {
            cells.add(word);
        }
        return true;
    }

    private static boolean continues(String before, String word) {
        if (Character.isDigit(before.charAt(before.length() - 1)) && Character.isDigit(word.charAt(0))) {
            return word.indexOf('/') > 0 && isMeasure(before + " " + word);
        }
        return continuesLength(before, word)
                || continuesSize(before, word)
                || continuesCount(before, word)
                || continuesHeading(before, word);
    }

    private static boolean continuesLength(String before, String word) {
        // A capital M is more likely the name of a piece than metres.
        boolean tail = LengthText.unitNamed(word) != null && !word.equals("M")
                || FRACTION.matcher(word).matches()
                || before.endsWith("'") && word.endsWith("\"");
        return tail && isMeasure(before + " " + word);
    }

    private static boolean isMeasure(String text) {
        return Lengths.isLength(text) || Lengths.isSize(text);
    }

    private static boolean continuesSize(String before, String word) {
        if (Lengths.isLength(word)) {
            return before.contains(" ") && !Lengths.isSize(before) && Lengths.isSize(before + word);
        }
        return word.length() == 1 && Lengths.isSize(before + word + "1");
    }

    private static boolean continuesCount(String before, String word) {
        return word.length() > 1 && Character.isLetter(word.charAt(0)) && Words.isCount(before + " " + word);
    }

    private static boolean continuesHeading(String before, String word) {
        return HEADING_UNIT.matcher(word).matches() && Heading.of(before).meaning() != Meaning.UNKNOWN;
    }
}
