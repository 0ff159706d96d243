package org.packwright.solver.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import org.packwright.solver.engine.Grid;

/** Converts between the problem's lengths and the cells of the search. */
final class Scale {
    /** Leaves room to add two lengths in an int. */
    private static final int MAX_CELLS = 1 << 29;

    private final Problem problem;
    private final BigDecimal span;
    private final Grid grid;

    Scale(Problem problem, List<Stock> stock) {
        this.problem = problem;
        List<BigDecimal> lengths = new ArrayList<>();
        for (Stock sheet : stock) {
            lengths.add(room(sheet.width()));
            lengths.add(room(sheet.height()));
        }
        lengths.removeIf(length -> length.signum() == 0);
        if (lengths.isEmpty()) {
            lengths.add(BigDecimal.ONE);
        }
        this.span = Collections.max(lengths);
        for (Piece piece : problem.pieces()) {
            lengths.add(piece.width().add(problem.gap()).min(span));
            lengths.add(piece.height().add(problem.gap()).min(span));
        }
        this.grid = Grid.of(lengths, span, MAX_CELLS);
    }

    boolean isExact() {
        return grid.exact();
    }

    /** The cells that a side of a piece takes; more than any sheet has, if it is longer than them all. */
    int pieceCells(BigDecimal side) {
        BigDecimal footprint = side.add(problem.gap());
        return footprint.compareTo(span) > 0 ? MAX_CELLS + 1 : grid.cellsCovering(footprint);
    }

    int sheetCells(BigDecimal side) {
        return grid.cellsWithin(room(side), MAX_CELLS);
    }

    double kerfCells() {
        return problem.gap().doubleValue() / grid.cell().doubleValue();
    }

    BigDecimal position(int cells) {
        return problem.margin().add(grid.length(cells));
    }

    /** No kerf is needed after the last piece, so the sheet gains one. */
    private BigDecimal room(BigDecimal side) {
        BigDecimal trimmed = side.subtract(problem.margin()).subtract(problem.margin());
        return trimmed.signum() > 0 ? trimmed.add(problem.gap()) : BigDecimal.ZERO;
    }
}
