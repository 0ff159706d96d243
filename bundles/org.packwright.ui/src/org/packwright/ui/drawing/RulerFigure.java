package org.packwright.ui.drawing;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.packwright.io.display.Palette;

/** A ruler along the bottom or the left edge. It starts anew from 0 at each column or row of sheets. */
final class RulerFigure extends Figure {
    static final int THICKNESS = 24;

    private static final int LEAST_NUMBER_SPACING = 52;
    private static final int LEAST_SPACE_BETWEEN_NUMBERS = 12;
    private static final int NUMBERED_MARK = 7;
    private static final int PLAIN_MARK = 3;

    private final boolean upright;
    private Projection projection = new Projection(1, 0, 0);
    private Tracks tracks = new Tracks(new double[0], 0);

    RulerFigure(boolean upright) {
        this.upright = upright;
        setOpaque(true);
        setBackgroundColor(Colours.swt(Colours.RULER));
        setForegroundColor(Colours.swt(Palette.FAINT_TEXT));
    }

    void measure(Projection newProjection, Tracks newTracks) {
        projection = newProjection;
        tracks = newTracks;
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        super.paintFigure(graphics);
        Rectangle area = getBounds();
        double first = upright ? projection.lengthY(area.bottom()) : projection.lengthX(area.x);
        double last = upright ? projection.lengthY(area.y) : projection.lengthX(area.right());
        for (int track = 0; track < tracks.count(); track++) {
            double origin = tracks.start(track);
            double from = Math.max(0, first - origin);
            double to = tracks.count() == 1 ? last : Math.min(tracks.size(track), last - origin);
            if ((to - from) * projection.scale() >= LEAST_SPACE_BETWEEN_NUMBERS) {
                paintMarks(graphics, origin, from, to);
            }
        }
    }

    /** Far from the origin and deep in, numbers grow long and must stand further apart. */
    private Ticks ticksUpTo(double length, Lettering lettering) {
        Ticks finest = Ticks.atLeast(LEAST_NUMBER_SPACING / projection.scale());
        long lastNumber = (long) (length / finest.step().doubleValue()) / finest.perNumber();
        int longest = lettering.width(finest.number((lastNumber | 1) * finest.perNumber()));
        return Ticks.atLeast(
                Math.max(LEAST_NUMBER_SPACING, longest + LEAST_SPACE_BETWEEN_NUMBERS) / projection.scale());
    }

    private void paintMarks(Graphics graphics, double origin, double from, double to) {
        Lettering lettering = new Lettering(graphics);
        Ticks ticks = ticksUpTo(to, lettering);
        Rectangle area = getBounds();
        double step = ticks.step().doubleValue();
        for (long mark = (long) Math.ceil(from / step); mark * step <= to; mark++) {
            int length = ticks.isNumbered(mark) ? NUMBERED_MARK : PLAIN_MARK;
            String number = ticks.isNumbered(mark) ? ticks.number(mark) : "";
            int half = number.isEmpty() ? 0 : lettering.width(number) / 2;
            if (upright) {
                int y = projection.pixelY(origin + mark * step);
                graphics.drawLine(area.right() - length, y, area.right(), y);
                if (half > 0 && y - half >= area.y && y + half <= area.bottom()) {
                    lettering.upwards(number, area.x + 1, y + half);
                }
            } else {
                int x = projection.pixelX(origin + mark * step);
                graphics.drawLine(x, area.y, x, area.y + length - 1);
                if (half > 0 && x - half >= area.x && x + half <= area.right()) {
                    graphics.drawString(number, x - half, area.y + NUMBERED_MARK);
                }
            }
        }
    }
}
