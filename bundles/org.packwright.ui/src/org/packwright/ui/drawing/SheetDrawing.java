package org.packwright.ui.drawing;

import java.util.List;
import org.packwright.io.display.Palette;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.cutting.Pattern;

/** The copies on one sheet, in arrays that a repaint can run through without touching a decimal. */
final class SheetDrawing {
    static final int NO_COPY = -1;

    private final Pattern pattern;
    private final double[] left;
    private final double[] bottom;
    private final double[] right;
    private final double[] top;
    private final int[] piece;
    private final int[] colour;
    private final boolean[] turned;
    private final double shortestSide;

    SheetDrawing(Layout layout, Pattern pattern) {
        this.pattern = pattern;
        List<Placement> placements = pattern.sheet().placements();
        int copies = placements.size();
        left = new double[copies];
        bottom = new double[copies];
        right = new double[copies];
        top = new double[copies];
        piece = new int[copies];
        colour = new int[copies];
        turned = new boolean[copies];
        double shortest = Math.min(width(), height());
        for (int copy = 0; copy < copies; copy++) {
            Placement placement = placements.get(copy);
            Size size = layout.sizeOf(placement);
            left[copy] = placement.x().doubleValue();
            bottom[copy] = placement.y().doubleValue();
            // Added exactly, so that neighbours round to the same pixel.
            right[copy] = placement.x().add(size.width()).doubleValue();
            top[copy] = placement.y().add(size.height()).doubleValue();
            piece[copy] = placement.piece();
            colour[copy] = Palette.colourOf(layout.pieceOf(placement));
            turned[copy] = placement.rotated();
            shortest = Math.min(shortest, size.width().min(size.height()).doubleValue());
        }
        shortestSide = shortest;
    }

    Pattern pattern() {
        return pattern;
    }

    Sheet sheet() {
        return pattern.sheet();
    }

    double width() {
        return sheet().size().width().doubleValue();
    }

    double height() {
        return sheet().size().height().doubleValue();
    }

    double shortestSide() {
        return shortestSide;
    }

    int copies() {
        return piece.length;
    }

    double left(int copy) {
        return left[copy];
    }

    double bottom(int copy) {
        return bottom[copy];
    }

    double right(int copy) {
        return right[copy];
    }

    double top(int copy) {
        return top[copy];
    }

    int piece(int copy) {
        return piece[copy];
    }

    int colour(int copy) {
        return colour[copy];
    }

    boolean isTurned(int copy) {
        return turned[copy];
    }

    int copyAt(double x, double y) {
        for (int copy = 0; copy < piece.length; copy++) {
            if (left[copy] <= x && x < right[copy] && bottom[copy] <= y && y < top[copy]) {
                return copy;
            }
        }
        return NO_COPY;
    }
}
