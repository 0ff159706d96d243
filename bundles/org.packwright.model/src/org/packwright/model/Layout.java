package org.packwright.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Where every copy of a problem lies. Building one checks nothing: that is the job of {@link LayoutChecker}. */
public record Layout(Problem problem, List<Sheet> sheets, List<Unplaced> unplaced, Provenance provenance) {

    public Layout {
        sheets = List.copyOf(sheets);
        unplaced = List.copyOf(unplaced);
    }

    public Layout withProvenance(Provenance newProvenance) {
        return new Layout(problem, sheets, unplaced, newProvenance);
    }

    public Piece pieceOf(Placement placement) {
        return problem.pieces().get(placement.piece());
    }

    /** The size as placed, with width and height swapped if the copy is turned. */
    public Size sizeOf(Placement placement) {
        Size size = pieceOf(placement).size();
        return placement.rotated() ? size.turned() : size;
    }

    public boolean isComplete() {
        return unplaced.isEmpty();
    }

    /** The area of the box, or of all sheets used. */
    public BigDecimal area() {
        return sheets.stream().map(sheet -> sheet.size().area()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The area of the placed copies. Takes time in proportion to their number, as does {@link #efficiency()}. */
    public BigDecimal placedArea() {
        return sheets.stream()
                .flatMap(sheet -> sheet.placements().stream())
                .map(placement -> pieceOf(placement).area())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The placed area over the area used, from 0 to 1. */
    public double efficiency() {
        BigDecimal area = area();
        return area.signum() == 0
                ? 0
                : placedArea().divide(area, MathContext.DECIMAL64).doubleValue();
    }
}
