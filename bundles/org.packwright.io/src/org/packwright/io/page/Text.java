package org.packwright.io.page;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;

/**
 * One line of text, by a point on its baseline.
 *
 * @param upright whether it reads from bottom to top
 */
public record Text(Layer layer, String content, Type type, double x, double y, Anchor anchor, boolean upright)
        implements Mark {

    /** Which point of the baseline is given. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies before the point. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public Text {
        content = printable(content);
    }

    public static Text note(String content, Type type, double x, double y, Anchor anchor) {
        return new Text(Layer.NOTES, content, type, x, y, anchor, false);
    }

    /** With the middle of its capitals at the point. */
    public static Text centred(Layer layer, String content, Type type, double x, double y, boolean upright) {
        double drop = type.size() * Type.CAP_HEIGHT / 2;
        return new Text(layer, content, type, upright ? x + drop : x, upright ? y : y + drop, Anchor.MIDDLE, upright);
    }

    /** Joins accents to their letters, and puts spaces for line breaks and all else that XML or DXF cannot hold. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            int kind = Character.getType(letter);
            boolean refused = kind == Character.CONTROL || kind == Character.SURROGATE || (letter | 1) == 0xFFFF;
            printable.appendCodePoint(refused ? ' ' : letter);
        });
        return printable.toString();
    }

    /** From the baseline to the top of the capitals. */
    public Rectangle2D bounds() {
        double length = type.widthOf(content);
        double height = type.size() * Type.CAP_HEIGHT;
        double before = length * anchor.share();
        return upright
                ? new Rectangle2D.Double(x - height, y + before - length, height, length)
                : new Rectangle2D.Double(x - before, y - height, length, height);
    }

    @Override
    public void paintOn(Canvas canvas) throws IOException {
        canvas.text(this);
    }
}
