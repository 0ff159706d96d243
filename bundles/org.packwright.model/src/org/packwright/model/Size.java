package org.packwright.model;

import java.math.BigDecimal;
import org.packwright.model.text.Decimals;

/** An extent along x and y. */
public record Size(BigDecimal width, BigDecimal height) {
    public Size {
        width = Decimals.normal(width);
        height = Decimals.normal(height);
    }

    public BigDecimal area() {
        return width.multiply(height);
    }

    public Size turned() {
        return new Size(height, width);
    }

    public boolean fitsIn(Size space) {
        return width.compareTo(space.width) <= 0 && height.compareTo(space.height) <= 0;
    }

    @Override
    public String toString() {
        return Decimals.format(width) + " x " + Decimals.format(height);
    }
}
