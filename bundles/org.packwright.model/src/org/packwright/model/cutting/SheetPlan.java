package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Sheet;

/**
 * How one sheet is cut.
 *
 * @param cuts in the order of work; empty for a free layout, and for a sheet that is a single part
 * @param offcuts the rests worth keeping, largest first: at least a twentieth of the sheet's shorter side both ways
 * @param cutLength of the cuts, or for a free layout of the parts' outlines
 */
public record SheetPlan(List<Cut> cuts, List<Region> offcuts, BigDecimal cutLength) {
    /** Each try to spare a larger offcut cuts the sheet anew, so the tries are limited by the parts they handle. */
    private static final int PARTS_TO_RETRY = 2000;

    public SheetPlan {
        cuts = List.copyOf(cuts);
        offcuts = List.copyOf(offcuts);
    }

    /** A sheet that cuts from edge to edge cannot part, as in the middle of an edit, is taken as a free layout. */
    public static SheetPlan of(Layout layout, Sheet sheet) {
        Blank blank = Blank.of(layout, sheet);
        boolean guillotine = layout.problem().goal() instanceof Goal.Sheets sheets && sheets.guillotine();
        boolean inside = blank.parts().stream().allMatch(blank.usable()::contains);
        Optional<SheetPlan> sawn = guillotine && inside ? Saw.cut(blank, List.of()) : Optional.empty();
        return sawn.map(plan -> plan.withLargestOffcut(blank))
                .orElseGet(() -> new SheetPlan(List.of(), new FreeSpace(blank).takeOffcuts(), Outlines.length(blank)));
    }

    /** The area of the largest offcut, or 0 if there is none. */
    public BigDecimal largestOffcut() {
        return offcuts.isEmpty() ? BigDecimal.ZERO : offcuts.get(0).area();
    }

    /** The fewest cuts may run through the largest empty rectangle, so try to cut around it as if it were a part. */
    private SheetPlan withLargestOffcut(Blank blank) {
        int tries = PARTS_TO_RETRY / (blank.parts().size() + 1);
        if (tries == 0) {
            return this;
        }
        return new FreeSpace(blank)
                .largestFirst().stream()
                        .limit(tries)
                        .takeWhile(space -> blank.solid(space).area().compareTo(largestOffcut()) > 0)
                        .flatMap(space -> Saw.cut(blank, List.of(space)).stream())
                        .findFirst()
                        .orElse(this);
    }
}
