package org.packwright.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.model.cutting.Cut;
import org.packwright.model.cutting.Region;
import org.packwright.model.cutting.SheetPlan;

/** Draws a sheet's cuts with their numbers, and names the offcuts. */
record CutPainter(SheetPlan plan, Measures measures, Projection projection) {
    /** Where along its cut a number may stand, best first. At the middle it often covers a label. */
    private static final double[] NUMBER_PLACES = {0.17, 0.83, 0.5};

    private static final int MOST_NUMBERS = 200;
    /** On a sheet drawn smaller than this, the numbers would hide the pieces. */
    private static final int PIXELS_PER_NUMBER = 2500;

    void paint(Graphics graphics, Rectangle visible, Rectangle sheet) {
        Lettering lettering = new Lettering(graphics);
        graphics.setForegroundColor(Colours.swt(Palette.FAINT_TEXT));
        for (Region offcut : plan.offcuts()) {
            Rectangle area = rectangle(offcut).intersect(visible);
            String size = measures.numbers(offcut.size());
            lettering.centreFirstThatFits(List.of(List.of("offcut", size), List.of(size)), area);
        }
        graphics.setBackgroundColor(Colours.swt(Palette.CUT));
        for (Cut cut : plan.cuts()) {
            graphics.fillRectangle(rectangle(cut.line()).expand(1, 1).intersect(visible));
        }
        if ((long) sheet.width * sheet.height
                >= (long) PIXELS_PER_NUMBER * plan.cuts().size()) {
            paintNumbers(graphics, visible);
        }
    }

    private void paintNumbers(Graphics graphics, Rectangle visible) {
        graphics.setForegroundColor(Colours.swt(Palette.PAPER));
        List<Rectangle> badges = new ArrayList<>();
        for (Cut cut : plan.cuts()) {
            if (badges.size() < MOST_NUMBERS) {
                number(graphics, cut, visible, badges);
            }
        }
    }

    private void number(Graphics graphics, Cut cut, Rectangle visible, List<Rectangle> badges) {
        Lettering lettering = new Lettering(graphics);
        Rectangle line = rectangle(cut.line()).expand(1, 1).intersect(visible);
        int height = lettering.lineHeight();
        if (Math.max(line.width, line.height) < height) {
            return;
        }
        String number = Integer.toString(cut.number());
        int width = Math.max(height, lettering.width(number) + 6);
        for (double share : NUMBER_PLACES) {
            int x = line.x + (int) (line.width * share) - width / 2;
            int y = line.y + (int) (line.height * share) - height / 2;
            Rectangle badge = new Rectangle(x, y, width, height);
            if (badges.stream().noneMatch(badge::intersects)) {
                badges.add(badge);
                graphics.fillRoundRectangle(badge, height, height);
                lettering.centre(List.of(number), badge);
                return;
            }
        }
    }

    private Rectangle rectangle(Region region) {
        return projection.rectangle(
                region.left().doubleValue(),
                region.bottom().doubleValue(),
                region.right().doubleValue(),
                region.top().doubleValue());
    }
}
