package org.packwright.ui.drawing;

import java.math.BigDecimal;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.packwright.model.Goal;
import org.packwright.model.Problem;

/** Draws as dashed lines what the pieces had to stay within: the margin, the greatest sides, a strip's walls. */
record LimitPainter(Problem problem, SheetDrawing sheet, Projection projection) {
    void paint(Graphics graphics, Rectangle visible) {
        graphics.pushState();
        graphics.setForegroundColor(Colours.swt(Colours.LIMIT));
        graphics.setLineStyle(Graphics.LINE_DASH);
        double margin = problem.margin().doubleValue();
        if (margin * projection.scale() >= 2) {
            graphics.drawRectangle(projection
                    .rectangle(margin, margin, sheet.width() - margin, sheet.height() - margin)
                    .intersect(visible.getExpanded(2, 2)));
        }
        if (problem.goal() instanceof Goal.Strip strip) {
            wall(graphics, 0, visible);
            wall(graphics, strip.width().doubleValue(), visible);
        } else if (problem.goal() instanceof Goal.Box box) {
            BigDecimal maxWidth = box.maxWidth();
            BigDecimal maxHeight = box.maxHeight();
            if (maxWidth != null) {
                wall(graphics, maxWidth.doubleValue(), visible);
            }
            if (maxHeight != null) {
                int y = projection.pixelY(maxHeight.doubleValue());
                graphics.drawLine(Math.max(visible.x, projection.pixelX(0)), y, visible.right(), y);
            }
        }
        graphics.popState();
    }

    private void wall(Graphics graphics, double length, Rectangle visible) {
        int x = projection.pixelX(length);
        graphics.drawLine(x, Math.min(visible.bottom(), projection.pixelY(0)), x, visible.y);
    }
}
