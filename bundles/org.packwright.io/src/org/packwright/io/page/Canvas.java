package org.packwright.io.page;

import java.io.IOException;

/** What a picture format must be able to draw. */
public interface Canvas {
    /** Sets the point of the page from which the next marks are measured. */
    void origin(double x, double y) throws IOException;

    void fill(Mark.Fill fill) throws IOException;

    void stroke(Mark.Stroke stroke) throws IOException;

    void text(Text text) throws IOException;

    /** Draws the sheet and its pieces. It comes whole, so that a format can print the exact numbers. */
    void sheet(SheetView view) throws IOException;
}
