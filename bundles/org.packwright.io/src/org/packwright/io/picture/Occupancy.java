package org.packwright.io.picture;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Which points of an area are taken, on a grid of one point. All that lies outside counts as taken. */
final class Occupancy {
    private final Rectangle2D area;
    private final int columns;
    private final BitSet cells = new BitSet();

    Occupancy(Rectangle2D area) {
        this.area = area;
        this.columns = (int) area.getWidth() + 1;
    }

    boolean isFree(Rectangle2D box) {
        if (!area.contains(box)) {
            return false;
        }
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            if (!cells.get(cell(row, box.getMinX()), cell(row, box.getMaxX()) + 1)
                    .isEmpty()) {
                return false;
            }
        }
        return true;
    }

    void take(Rectangle2D box) {
        Rectangle2D inside = box.createIntersection(area);
        for (int row = row(inside.getMinY()); inside.getWidth() >= 0 && row <= row(inside.getMaxY()); row++) {
            cells.set(cell(row, inside.getMinX()), cell(row, inside.getMaxX()) + 1);
        }
    }

    private int row(double y) {
        return (int) (y - area.getY());
    }

    private int cell(int row, double x) {
        return row * columns + (int) (x - area.getX());
    }
}
