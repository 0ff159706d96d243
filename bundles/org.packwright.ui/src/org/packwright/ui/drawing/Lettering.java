package org.packwright.ui.drawing;

import java.util.Arrays;
import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;

/** Sets text in the graphics' font and foreground colour. */
record Lettering(Graphics graphics) {
    private static final int PADDING = 2;

    int width(String text) {
        return FigureUtilities.getStringExtents(text, graphics.getFont()).width;
    }

    int lineHeight() {
        return graphics.getFontMetrics().getHeight();
    }

    void centreFirstThatFits(List<List<String>> wordings, Rectangle area) {
        for (List<String> lines : wordings) {
            if (centre(lines, area)) {
                return;
            }
        }
    }

    /** Centres lines in an area, running upwards if they fit only so. Returns whether they fit at all. */
    boolean centre(List<String> lines, Rectangle area) {
        int height = lines.size() * lineHeight();
        if (height > Math.min(area.width, area.height)) {
            return false;
        }
        int[] widths = lines.stream().mapToInt(this::width).toArray();
        int width = 2 * PADDING + Arrays.stream(widths).max().orElse(0);
        boolean level = width <= area.width && height <= area.height;
        if (!level && (width > area.height || height > area.width)) {
            return false;
        }
        int x = area.x + (area.width + 1) / 2;
        int y = area.y + (area.height + 1) / 2;
        for (int line = 0; line < widths.length; line++) {
            int offset = line * lineHeight() - height / 2;
            if (level) {
                graphics.drawString(lines.get(line), x - widths[line] / 2, y + offset);
            } else {
                upwards(lines.get(line), x + offset, y + widths[line] / 2);
            }
        }
        return true;
    }

    /** Text that runs up from its bottom left corner. */
    void upwards(String text, int left, int bottom) {
        graphics.pushState();
        graphics.translate(left, bottom);
        graphics.rotate(-90);
        graphics.drawString(text, 0, 0);
        graphics.popState();
    }
}
