package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Stock;

/** Builds the layout of one sheet part by part. */
final class Drawing {
    private final Stock stock;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();

    Drawing(int width, int height) {
        this.stock = Stock.of(BigDecimal.valueOf(width), BigDecimal.valueOf(height));
    }

    Drawing part(int x, int y, int width, int height) {
        placements.add(new Placement(pieces.size(), BigDecimal.valueOf(x), BigDecimal.valueOf(y), false));
        pieces.add(Piece.of(width, height));
        return this;
    }

    SheetPlan plan(boolean guillotine, int kerf, int trim) {
        Problem problem = Problem.of(pieces)
                .withGoal(new Goal.Sheets(List.of(stock), guillotine))
                .withGap(BigDecimal.valueOf(kerf))
                .withMargin(BigDecimal.valueOf(trim));
        Sheet sheet = new Sheet(stock.size(), 0, placements);
        return SheetPlan.of(new Layout(problem, List.of(sheet), List.of(), Provenance.UNKNOWN), sheet);
    }
}
