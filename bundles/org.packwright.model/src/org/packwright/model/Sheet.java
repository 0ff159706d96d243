package org.packwright.model;

import java.util.List;

/**
 * The box, the strip, or one stock sheet, with the copies on it.
 *
 * @param stock an index into {@link Goal.Sheets#stock()}, or {@link #NO_STOCK} for a box or a strip
 */
public record Sheet(Size size, int stock, List<Placement> placements) {
    public static final int NO_STOCK = -1;

    public Sheet {
        placements = List.copyOf(placements);
    }
}
