package org.packwright.io.picture;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;

/** Puts short tags on a drawing where they hide nothing: on what they name, or near it at the end of a line. */
final class Tags {
    /** How far a tag may stick out of the drawing. */
    static final double OVERHANG = 12;

    private static final double[] SPOTS_ALONG = {0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.07, 0.93, 0.22, 0.78};
    private static final double[] LEADER_LENGTHS = {4, 8, 13, 19, 26};
    private static final int DIRECTIONS = 12;
    private static final double DOT = 1.6;
    private static final double LINE_WIDTH = 0.4;

    /** The shapes tell the kinds apart on a black and white print too. */
    enum Style {
        PIECE(new Type(5.5, Palette.TEXT, false), Palette.PAPER, Palette.TEXT, false),
        CUT(new Type(6.5, Palette.PAPER, true), Palette.CUT, Palette.CUT, true),
        DETAIL(new Type(7, Palette.PAPER, true), Details.COLOUR, Details.COLOUR, false);

        private final Type type;
        private final int fill;
        private final int line;
        private final boolean round;

        Style(Type type, int fill, int line, boolean round) {
            this.type = type;
            this.fill = fill;
            this.line = line;
            this.round = round;
        }

        private Rectangle2D boxAt(String text, double x, double y) {
            double height = type.size() + (round ? 3 : 1);
            return around(x, y, Math.max(height, type.widthOf(text) + 2.5), height);
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    /** Text, tags and lines, which nothing may cross. */
    private final Occupancy ink;
    /** Small pieces, which a line may cross but no tag may cover. */
    private final Occupancy spared;

    Tags(Rectangle2D drawing) {
        this.ink = new Occupancy(grown(drawing, OVERHANG));
        this.spared = new Occupancy(grown(drawing, OVERHANG));
    }

    static Rectangle2D grown(Rectangle2D box, double border) {
        return around(box.getCenterX(), box.getCenterY(), box.getWidth() + 2 * border, box.getHeight() + 2 * border);
    }

    List<Mark> marks() {
        return marks;
    }

    void avoid(Text text) {
        ink.take(grown(text.bounds(), 0.8));
    }

    void spare(Rectangle2D piece) {
        spared.take(piece);
    }

    /** Sets the tag on the target's longer axis, at a place that passes the test, and returns whether there was one. */
    boolean putOn(Rectangle2D target, String text, Style style, Predicate<Rectangle2D> suitable) {
        for (double share : SPOTS_ALONG) {
            Point2D spot = along(target, share);
            Rectangle2D box = style.boxAt(text, spot.getX(), spot.getY());
            if (isFree(grown(box, 0.5)) && suitable.test(grown(box, 2))) {
                draw(box, text, style);
                return true;
            }
        }
        return false;
    }

    /** Sets the tag near the target with a line to it, and returns whether there was room. */
    boolean pointTo(Rectangle2D target, String text, Style style) {
        for (double length : LEADER_LENGTHS) {
            for (double share : SPOTS_ALONG) {
                if (pointFrom(along(target, share), length, text, style)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Sets the tag on the point, whatever lies there. */
    void force(double x, double y, String text, Style style) {
        draw(style.boxAt(text, x, y), text, style);
    }

    private boolean pointFrom(Point2D spot, double length, String text, Style style) {
        Rectangle2D dot = around(spot.getX(), spot.getY(), DOT, DOT);
        if (!ink.isFree(dot)) {
            return false;
        }
        Rectangle2D size = style.boxAt(text, 0, 0);
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double angle = 2 * Math.PI * direction / DIRECTIONS;
            double x = spot.getX() + Math.sin(angle) * (length + size.getWidth() / 2);
            double y = spot.getY() - Math.cos(angle) * (length + size.getHeight() / 2);
            Rectangle2D box = style.boxAt(text, x, y);
            Line2D leader = new Line2D.Double(spot.getX(), spot.getY(), x, y);
            if (isFree(grown(box, 0.5)) && steps(leader).allMatch(ink::isFree)) {
                steps(leader).forEach(ink::take);
                ink.take(dot);
                marks.add(new Mark.Stroke(Layer.LABELS, leader, style.line, LINE_WIDTH));
                marks.add(new Mark.Fill(
                        Layer.LABELS, new Ellipse2D.Double(dot.getX(), dot.getY(), DOT, DOT), style.line));
                draw(box, text, style);
                return true;
            }
        }
        return false;
    }

    private boolean isFree(Rectangle2D box) {
        return ink.isFree(box) && spared.isFree(box);
    }

    private void draw(Rectangle2D box, String text, Style style) {
        double arc = style.round ? box.getHeight() : 1.5;
        Shape shape = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
        marks.add(new Mark.Fill(Layer.LABELS, shape, style.fill));
        marks.add(new Mark.Stroke(Layer.LABELS, shape, style.line, LINE_WIDTH));
        marks.add(Text.centred(Layer.LABELS, text, style.type, box.getCenterX(), box.getCenterY(), false));
        ink.take(box);
    }

    private static Stream<Rectangle2D> steps(Line2D line) {
        int count = (int) line.getP1().distance(line.getP2()) + 1;
        double stepX = (line.getX2() - line.getX1()) / count;
        double stepY = (line.getY2() - line.getY1()) / count;
        return IntStream.range(0, count)
                .mapToObj(step -> around(line.getX1() + step * stepX, line.getY1() + step * stepY, 0.5, 0.5));
    }

    private static Point2D along(Rectangle2D target, double share) {
        return target.getWidth() >= target.getHeight()
                ? new Point2D.Double(target.getX() + share * target.getWidth(), target.getCenterY())
                : new Point2D.Double(target.getCenterX(), target.getY() + share * target.getHeight());
    }

    private static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
