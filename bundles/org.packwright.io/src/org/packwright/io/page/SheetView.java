package org.packwright.io.page;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;

/**
 * A sheet, or a part of it, drawn with its top left corner at the origin.
 *
 * @param window the part shown, in the sheet's coordinates, where y runs up
 * @param scale points for each unit of length
 */
public record SheetView(Layout layout, Sheet sheet, Rectangle2D window, double scale) implements Mark {
    public static final double OUTLINE_WIDTH = 0.5;
    private static final double SIDE_PER_OUTLINE = 10;

    public static SheetView whole(Layout layout, Sheet sheet, double scale) {
        return new SheetView(layout, sheet, area(BigDecimal.ZERO, BigDecimal.ZERO, sheet.size()), scale);
    }

    public static Rectangle2D area(BigDecimal x, BigDecimal y, Size size) {
        return new Rectangle2D.Double(
                x.doubleValue(),
                y.doubleValue(),
                size.width().doubleValue(),
                size.height().doubleValue());
    }

    /** Thinner around a small piece, which would otherwise be all outline. */
    public static double outlineWidth(Rectangle2D onPage) {
        return Math.min(OUTLINE_WIDTH, Math.min(onPage.getWidth(), onPage.getHeight()) / SIDE_PER_OUTLINE);
    }

    public Rectangle2D bounds() {
        return onPage(window);
    }

    public Rectangle2D areaOf(Placement placement) {
        return area(placement.x(), placement.y(), layout.sizeOf(placement));
    }

    /** Where an area of the sheet lies on the page, even if that is outside the window. */
    public Rectangle2D onPage(Rectangle2D area) {
        return new Rectangle2D.Double(
                (area.getMinX() - window.getMinX()) * scale,
                (window.getMaxY() - area.getMaxY()) * scale,
                area.getWidth() * scale,
                area.getHeight() * scale);
    }

    /** What shows of a copy on the page; empty if it is outside the window. */
    public Rectangle2D visiblePart(Placement placement) {
        return onPage(areaOf(placement).createIntersection(window));
    }

    public boolean showsAllOf(Placement placement) {
        Rectangle2D visible = visiblePart(placement);
        Rectangle2D whole = onPage(areaOf(placement));
        return whole.getWidth() - visible.getWidth() + whole.getHeight() - visible.getHeight() < OUTLINE_WIDTH;
    }

    @Override
    public void paintOn(Canvas canvas) throws IOException {
        canvas.sheet(this);
    }
}
