package org.packwright.model;

import java.math.BigDecimal;
import org.packwright.model.text.Decimals;

/**
 * One copy on a sheet, by its bottom left corner.
 *
 * @param piece an index into {@link Problem#pieces()}
 * @param rotated whether the piece's width runs along y
 */
public record Placement(int piece, BigDecimal x, BigDecimal y, boolean rotated) {
    public Placement {
        x = Decimals.normal(x);
        y = Decimals.normal(y);
    }
}
