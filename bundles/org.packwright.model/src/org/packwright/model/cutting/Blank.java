package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;

/**
 * An uncut sheet with its parts marked out. Every region here is a footprint: it is grown by the kerf at its right and
 * top. Footprints may touch, so a cut is a line between them, and the blade runs just left of or below that line.
 *
 * @param usable what the trim leaves of the whole
 * @param parts in the order of the sheet's placements
 */
record Blank(Region whole, Region usable, List<Region> parts, BigDecimal kerf) {
    /** An offcut is worth keeping if it is at least this share of the sheet's shorter side, both ways. */
    private static final BigDecimal LEAST_OFFCUT = new BigDecimal("0.05");

    static Blank of(Layout layout, Sheet sheet) {
        BigDecimal kerf = layout.problem().gap();
        BigDecimal trim = layout.problem().margin();
        Region whole = Region.of(BigDecimal.ZERO, BigDecimal.ZERO, sheet.size()).grown(kerf);
        Region usable =
                new Region(trim, trim, whole.right().subtract(trim), whole.top().subtract(trim));
        List<Region> parts = new ArrayList<>(sheet.placements().size());
        for (Placement placement : sheet.placements()) {
            parts.add(Region.of(placement.x(), placement.y(), layout.sizeOf(placement))
                    .grown(kerf));
        }
        return new Blank(whole, usable, parts, kerf);
    }

    /** The material within a footprint. */
    Region solid(Region footprint) {
        return footprint.grown(kerf.negate());
    }

    /** The least side of the footprint of an offcut. */
    BigDecimal leastOffcutSide() {
        BigDecimal shorter = whole.width().min(whole.height()).subtract(kerf);
        return shorter.multiply(LEAST_OFFCUT).add(kerf);
    }
}
