package org.packwright.ui.drawing;

import org.eclipse.swt.graphics.Color;
import org.packwright.io.display.Palette;

/** The colours that the screen adds to the {@link Palette}, each as {@code 0xRRGGBB}. */
final class Colours {
    static final int HATCH = 0xCDD1D6;
    static final int RULER = 0xF6F7F9;
    static final int SELECTION = 0x1F66C1;
    static final int LIMIT = 0xC9700A;

    private Colours() {}

    /** SWT colours need no disposing. */
    static Color swt(int colour) {
        return new Color(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF);
    }

    /** One colour over another, with an opacity from 0 to 255. */
    static int blend(int over, int under, int opacity) {
        int weight = opacity + (opacity >> 7);
        int redAndBlue = (over & 0xFF00FF) * weight + (under & 0xFF00FF) * (256 - weight);
        int green = (over & 0xFF00) * weight + (under & 0xFF00) * (256 - weight);
        return (redAndBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
    }
}
