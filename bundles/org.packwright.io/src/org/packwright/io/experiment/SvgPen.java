package org.packwright.io.experiment;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.io.display.Markup;
import org.packwright.io.display.Palette;

/** Draws a plot as an SVG document. */
final class SvgPen implements Pen {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 540;
    private static final int FONT_SIZE = 13;
    private static final int LINE_HEIGHT = 18;

    /** The viewer picks the font, so widths are guessed, and rather too wide. */
    private static final double CHARACTER_WIDTH = 0.58 * FONT_SIZE;

    private final StringBuilder svg = new StringBuilder();

    private SvgPen() {}

    static String draw(Plot plot) {
        SvgPen pen = new SvgPen();
        pen.element(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%3$d\" stroke-linejoin=\"round\">",
                WIDTH, HEIGHT, FONT_SIZE);
        pen.element("<rect width=\"%d\" height=\"%d\" fill=\"%s\"/>", WIDTH, HEIGHT, Markup.colour(Palette.PAPER));
        new PlotPainter(plot, pen, WIDTH, HEIGHT).paint();
        return pen.svg + "</svg>\n";
    }

    @Override
    public void line(int colour, Stroke stroke, int... points) {
        if (points.length > 0) {
            element(
                    "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"%s points=\"%s\"/>",
                    Markup.colour(colour),
                    stroke == Stroke.THICK ? 2 : 1,
                    stroke == Stroke.DASHED ? " stroke-dasharray=\"6 4\"" : "",
                    join(points));
        }
    }

    @Override
    public void tint(int colour, int... points) {
        if (points.length > 0) {
            element(
                    "<polygon fill=\"%s\" fill-opacity=\"%s\" points=\"%s\"/>",
                    Markup.colour(colour), TINT_OPACITY, join(points));
        }
    }

    @Override
    public void text(int colour, String text, int x, int y) {
        element(
                "<text x=\"%d\" y=\"%d\" fill=\"%s\">%s</text>",
                x, y + FONT_SIZE, Markup.colour(colour), Markup.escape(text));
    }

    @Override
    public int widthOf(String text) {
        return (int) Math.ceil(text.length() * CHARACTER_WIDTH);
    }

    @Override
    public int lineHeight() {
        return LINE_HEIGHT;
    }

    private void element(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }

    private static String join(int[] points) {
        return IntStream.of(points).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
