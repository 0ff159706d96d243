package org.packwright.ui.drawing;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.packwright.io.display.Palette;

/** A ruler along the bottom or the left edge. It starts anew from 0 at each column or row of sheets. */
final class RulerFigure extends Figure {
    static final int THICKNESS = 24;

    private static final int LEAST_NUMBER_SPACING = 56;
    private static final int NUMBERED_MARK = 7;
    private static final int PLAIN_MARK = 3;

    private final boolean upright;
    private Projection projection = new Projection(1, 0, 0);
    private double[] origins = {};
    private double reach;

    RulerFigure(boolean upright) {
        this.upright = upright;
        setOpaque(true);
        setBackgroundColor(Colours.swt(Colours.RULER));
        setForegroundColor(Colours.swt(Palette.FAINT_TEXT));
    }

    void measure(Projection newProjection, SheetGrid grid) {
        projection = newProjection;
        origins = upright ? grid.rowBottoms() : grid.columnLefts();
        reach = origins.length == 1 ? Double.POSITIVE_INFINITY : upright ? grid.cellHeight() : grid.cellWidth();
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        super.paintFigure(graphics);
        Rectangle area = getBounds();
        double start = upright ? projection.lengthY(area.bottom()) : projection.lengthX(area.x);
        double end = upright ? projection.lengthY(area.y) : projection.lengthX(area.right());
        if (reach * projection.scale() < LEAST_NUMBER_SPACING / 2.0) {
            return;
        }
        Ticks ticks = Ticks.atLeast(LEAST_NUMBER_SPACING / projection.scale());
        double step = ticks.step().doubleValue();
        // Far from the origin and deep in, numbers grow long.
        int longest = new Lettering(graphics).width(ticks.number((long) (Math.min(end, reach) / step) | 1));
        ticks = Ticks.atLeast(Math.max(LEAST_NUMBER_SPACING, longest + 12) / projection.scale());
        for (double origin : origins) {
            paintMarks(graphics, ticks, origin, Math.max(0, start - origin), Math.min(reach, end - origin));
        }
    }

    private void paintMarks(Graphics graphics, Ticks ticks, double origin, double from, double to) {
        Lettering lettering = new Lettering(graphics);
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
