package org.packwright.io.experiment;

/** What a plot is drawn with. Coordinates are pixels from the top left, and colours are {@code 0xRRGGBB}. */
public interface Pen {
    double TINT_OPACITY = 0.16;

    enum Stroke {
        THIN,
        THICK,
        DASHED
    }

    /** Points are given as x and y in turn. */
    void line(int colour, Stroke stroke, int... points);

    /** Fills a polygon so lightly that what lies under it shows. */
    void tint(int colour, int... points);

    /** Writes one line, given its top left corner. */
    void text(int colour, String text, int x, int y);

    int widthOf(String text);

    int lineHeight();
}
