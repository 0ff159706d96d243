package org.packwright.io.page;

import java.awt.Shape;
import java.io.IOException;

/** One thing on a page. Colours are {@code 0xRRGGBB}. */
public sealed interface Mark permits Mark.Fill, Mark.Stroke, Text, SheetView {

    void paintOn(Canvas canvas) throws IOException;

    record Fill(Layer layer, Shape shape, int colour) implements Mark {
        @Override
        public void paintOn(Canvas canvas) throws IOException {
            canvas.fill(this);
        }
    }

    record Stroke(Layer layer, Shape shape, int colour, double width) implements Mark {
        @Override
        public void paintOn(Canvas canvas) throws IOException {
            canvas.stroke(this);
        }
    }
}
