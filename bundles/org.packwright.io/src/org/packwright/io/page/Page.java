package org.packwright.io.page;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A finished page. */
public record Page(double width, double height, List<Placed> panels) {

    /** A panel with its origin at a point of the page. */
    public record Placed(Panel panel, double x, double y) {}

    public Page with(Placed extra) {
        return new Page(
                width, height, Stream.concat(panels.stream(), Stream.of(extra)).toList());
    }

    public void paintOn(Canvas canvas) throws IOException {
        for (Placed placed : panels) {
            canvas.origin(placed.x(), placed.y());
            for (Mark mark : placed.panel().marks()) {
                mark.paintOn(canvas);
            }
        }
    }
}
