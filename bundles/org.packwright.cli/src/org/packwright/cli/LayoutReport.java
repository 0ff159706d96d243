package org.packwright.cli;

import java.math.RoundingMode;
import java.util.List;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Provenance;
import org.packwright.model.Rotation;
import org.packwright.model.StopReason;
import org.packwright.model.Unplaced;
import org.packwright.model.cutting.StockUse;

/** What is said about a layout on standard error, and the exit status that goes with it. */
final class LayoutReport {
    private LayoutReport() {}

    /** The result of a search in a line, the stock it needs, and whatever the algorithm has to add. */
    static void summarize(Layout layout, Terminal terminal) {
        Provenance provenance = layout.provenance();
        long placed = layout.problem().copies() - LayoutSummary.unplacedCopies(layout);
        terminal.report(Measures.count(placed, "piece") + " in " + Measures.seconds(provenance.seconds()) + ": "
                + LayoutSummary.line(layout));
        if (layout.problem().goal() instanceof Goal.Sheets) {
            listStock(layout, terminal);
        }
        if (provenance.stopReason() == StopReason.FAULT) {
            provenance.remarks().forEach(terminal::error);
            terminal.error("the layout is the best found until then");
        } else {
            provenance.remarks().forEach(terminal::report);
        }
    }

    /** A user who has locked nothing may not know that turning is off by default. */
    static void suggestRotation(Layout layout, Terminal terminal) {
        List<Piece> pieces = layout.problem().pieces();
        if (layout.unplaced().stream()
                .anyMatch(unplaced -> unplaced.reason() == Unplaced.Reason.ROTATION_LOCKED
                        && pieces.get(unplaced.piece()).rotation() == Rotation.AS_SET)) {
            terminal.notice("pieces are not turned unless --rotate is given");
        }
    }

    /** Names every piece that has no place, and returns the exit status. */
    static int listUnplaced(Layout layout, Terminal terminal) {
        layout.unplaced().forEach(unplaced -> terminal.report("unplaced: " + LayoutSummary.describe(layout, unplaced)));
        return layout.isComplete() ? ExitStatus.OK : ExitStatus.UNPLACED;
    }

    private static void listStock(Layout layout, Terminal terminal) {
        Measures measures = new Measures(layout.problem().unit());
        List<StockUse> uses = StockUse.of(layout);
        // The summary has already said all there is to say about a single kind of sheet.
        if (uses.size() > 1) {
            for (StockUse use : uses) {
                terminal.report("  " + Measures.count(use.sheets(), use.stock().offcut() ? "offcut" : "sheet") + " of "
                        + measures.size(use.stock().size()) + (use.material().isEmpty() ? "" : ", " + use.material()));
            }
        }
        StockUse.totalCost(uses)
                .map(cost -> cost.setScale(2, RoundingMode.HALF_UP))
                .ifPresent(cost -> terminal.report("  cost " + cost.toPlainString()));
    }
}
