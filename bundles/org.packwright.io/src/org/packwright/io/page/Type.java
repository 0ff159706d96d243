package org.packwright.io.page;

import java.util.ArrayList;
import java.util.List;
import org.packwright.io.display.Palette;

/**
 * A size, colour and weight of the one typeface, a sans serif with the widths of Arial.
 *
 * <p>Widths are estimated, a little on the wide side, so that no font need be loaded to lay out a page.
 */
public record Type(double size, int colour, boolean bold) {
    public static final Type TITLE = new Type(16, Palette.TEXT, true);
    public static final Type HEADING = new Type(10.5, Palette.TEXT, true);
    public static final Type BODY = new Type(8.5, Palette.TEXT, false);
    public static final Type FAINT = new Type(8.5, Palette.FAINT_TEXT, false);
    /** The height of capitals and digits, as a share of the size. */
    public static final double CAP_HEIGHT = 0.7;

    private static final double LINE_SPACING = 1.25;
    private static final double BOLD_WIDENING = 1.1;
    private static final String NARROW = " .,:;!|'/[]ijlftI";
    private static final String SLIM = "r()-\"·";
    private static final String WIDE = "mwMW%@æœÆŒ…—жшщюфыЖШЩЮФМЫ";
    private static final int FIRST_IDEOGRAPH = 0x2E80;

    public Type resized(double newSize) {
        return new Type(newSize, colour, bold);
    }

    public double lineHeight() {
        return size * LINE_SPACING;
    }

    public double widthOf(String text) {
        double ems = 0;
        for (int index = 0; index < text.length(); index++) {
            ems += emsOf(text.charAt(index));
        }
        return ems * size * (bold ? BOLD_WIDENING : 1);
    }

    /** Breaks at spaces where it can. What does not fit in that many lines becomes an ellipsis. */
    public List<String> wrap(String text, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        for (int end = fittingLength(rest, width); end < rest.length(); end = fittingLength(rest, width)) {
            if (lines.size() == mostLines - 1) {
                rest = rest.substring(0, fittingLength(rest, width - size)).stripTrailing() + "…";
                break;
            }
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }

    /** At least one character, so that wrapping always gets on. */
    private int fittingLength(String text, double width) {
        double room = width;
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            room -= widthOf(text.substring(end, next));
            if (room < 0 && end > 0) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static double emsOf(char letter) {
        if (letter >= '0' && letter <= '9') {
            return 0.56;
        } else if (NARROW.indexOf(letter) >= 0) {
            return 0.28;
        } else if (SLIM.indexOf(letter) >= 0) {
            return 0.35;
        } else if (letter >= FIRST_IDEOGRAPH || WIDE.indexOf(letter) >= 0) {
            return Character.isLowerCase(letter) ? 0.84 : 1;
        }
        return Character.isUpperCase(letter) ? 0.73 : 0.58;
    }
}
