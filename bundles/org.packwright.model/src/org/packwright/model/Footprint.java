package org.packwright.model;

import java.math.BigDecimal;

/** A placed copy with the gap added at its right and top. Copies keep the gap exactly if footprints do not overlap. */
record Footprint(Placement placement, BigDecimal left, BigDecimal bottom, BigDecimal right, BigDecimal top) {
    static Footprint of(Placement placement, Size size, BigDecimal gap) {
        BigDecimal right = placement.x().add(size.width()).add(gap);
        BigDecimal top = placement.y().add(size.height()).add(gap);
        return new Footprint(placement, placement.x(), placement.y(), right, top);
    }
}
