package org.packwright.io.page;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** Marks that stay together on a page, and the room that they take. */
public record Panel(Rectangle2D bounds, List<Mark> marks) {

    public static Panel of(double width, double height, List<Mark> marks) {
        return new Panel(new Rectangle2D.Double(0, 0, width, height), marks);
    }
}
