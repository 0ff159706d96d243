package org.packwright.io.display;

import java.util.stream.IntStream;
import org.packwright.model.Piece;

/** The colours of a layout, each as {@code 0xRRGGBB}. */
public final class Palette {
    public static final int PAPER = 0xFFFFFF;
    /** The part of a sheet that no piece covers. */
    public static final int WASTE = 0xECECEC;

    public static final int OUTLINE = 0x4A5058;
    /** Readable on the colour of every piece. */
    public static final int TEXT = 0x1B1F24;

    public static final int FAINT_TEXT = 0x666D76;
    public static final int CUT = 0xC62828;

    private static final int HUES = 24;
    private static final double[] LIGHTNESS = {0.82, 0.865, 0.91};
    private static final double[] CHROMA = {0.085, 0.072, 0.052};
    private static final int[] FILLS =
            IntStream.range(0, HUES * LIGHTNESS.length).map(Palette::shade).toArray();

    private Palette() {}

    /**
     * A light fill that depends on the two sides alone, in either order. A piece therefore keeps its colour when it is
     * turned, when its set is edited or sorted, and in a file that holds no names.
     */
    public static int colourOf(Piece piece) {
        long shorter = piece.width().min(piece.height()).hashCode();
        long longer = piece.width().max(piece.height()).hashCode();
        long mixed = (shorter * 0x9E3779B97F4A7C15L + longer) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 31) * 0x94D049BB133111EBL;
        return FILLS[(int) ((mixed >>> 40) % FILLS.length)];
    }

    // Steps of hue look equally large in Ottosson's Oklab space. The factors are its conversion to linear sRGB.
    private static int shade(int index) {
        double lightness = LIGHTNESS[index / HUES];
        double hue = 2 * Math.PI * (index % HUES) / HUES;
        double greenToRed = CHROMA[index / HUES] * Math.cos(hue);
        double blueToYellow = CHROMA[index / HUES] * Math.sin(hue);
        double longCone = Math.pow(lightness + 0.39634 * greenToRed + 0.21580 * blueToYellow, 3);
        double mediumCone = Math.pow(lightness - 0.10556 * greenToRed - 0.06385 * blueToYellow, 3);
        double shortCone = Math.pow(lightness - 0.08948 * greenToRed - 1.29149 * blueToYellow, 3);
        int red = channel(4.07674 * longCone - 3.30771 * mediumCone + 0.23097 * shortCone);
        int green = channel(-1.26844 * longCone + 2.60976 * mediumCone - 0.34132 * shortCone);
        int blue = channel(-0.00420 * longCone - 0.70342 * mediumCone + 1.70761 * shortCone);
        return red << 16 | green << 8 | blue;
    }

    private static int channel(double linear) {
        return (int) Math.min(255, Math.round(255 * (1.055 * Math.pow(linear, 1 / 2.4) - 0.055)));
    }
}
