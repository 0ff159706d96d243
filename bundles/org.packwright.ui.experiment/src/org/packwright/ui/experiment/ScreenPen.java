package org.packwright.ui.experiment;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.packwright.io.experiment.Pen;

/** Draws a plot with Draw2D. */
record ScreenPen(Graphics graphics) implements Pen {
    private static final int OPAQUE = 255;

    /** SWT colours need no disposing. */
    static Color colourOf(int colour) {
        return new Color(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF);
    }

    @Override
    public void line(int colour, Stroke stroke, int... points) {
        graphics.setForegroundColor(colourOf(colour));
        graphics.setLineWidth(stroke == Stroke.THICK ? 2 : 1);
        graphics.setLineStyle(stroke == Stroke.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.drawPolyline(new PointList(points));
    }

    @Override
    public void tint(int colour, int... points) {
        graphics.setBackgroundColor(colourOf(colour));
        graphics.setAlpha((int) (OPAQUE * TINT_OPACITY));
        graphics.fillPolygon(new PointList(points));
        graphics.setAlpha(OPAQUE);
    }

    @Override
    public void text(int colour, String text, int x, int y) {
        graphics.setForegroundColor(colourOf(colour));
        graphics.drawString(text, x, y);
    }

    @Override
    public int widthOf(String text) {
        return FigureUtilities.getStringExtents(text, graphics.getFont()).width;
    }

    @Override
    public int lineHeight() {
        return graphics.getFontMetrics().getHeight();
    }

    void fill(int colour, Rectangle area) {
        graphics.setBackgroundColor(colourOf(colour));
        graphics.fillRectangle(area);
    }
}
