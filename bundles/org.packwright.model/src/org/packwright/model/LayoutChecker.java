package org.packwright.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.model.text.Decimals;

/** Verifies a layout in exact arithmetic. It shares no code with the solvers, so it does not share their mistakes. */
public final class LayoutChecker {
    private static final int MOST_FAULTS = 20;

    private final Layout layout;
    private final Problem problem;
    private final long[] accountedCopies;
    private final List<String> faults = new ArrayList<>();

    private LayoutChecker(Layout layout) {
        this.layout = layout;
        this.problem = layout.problem();
        this.accountedCopies = new long[problem.pieces().size()];
    }

    /** Describes the first rules that the layout breaks; the list is empty if it is valid. */
    public static List<String> faults(Layout layout) {
        LayoutChecker checker = new LayoutChecker(layout);
        if (checker.checkCopies()) {
            GoalCheck.check(layout, checker::report);
            for (int sheet = 0; sheet < layout.sheets().size(); sheet++) {
                checker.checkSheet(sheet);
            }
        }
        return List.copyOf(checker.faults);
    }

    /** Returns whether every index names a piece, without which nothing else can be checked. */
    private boolean checkCopies() {
        boolean known = true;
        for (Sheet sheet : layout.sheets()) {
            for (Placement placement : sheet.placements()) {
                known &= account(placement.piece(), 1);
            }
        }
        for (Unplaced unplaced : layout.unplaced()) {
            known &= account(unplaced.piece(), unplaced.copies());
        }
        for (int piece = 0; piece < accountedCopies.length; piece++) {
            int quantity = problem.pieces().get(piece).quantity();
            if (accountedCopies[piece] != quantity) {
                report("piece " + problem.label(piece) + " has a quantity of " + quantity + ", but the layout has "
                        + accountedCopies[piece]);
            }
        }
        return known;
    }

    private boolean account(int piece, int copies) {
        if (piece < 0 || piece >= accountedCopies.length) {
            report("the layout refers to piece " + (piece + 1L) + ", but there are " + accountedCopies.length);
            return false;
        }
        if (copies < 1) {
            report("piece " + problem.label(piece) + " is listed with " + copies + " unplaced copies");
        }
        accountedCopies[piece] += copies;
        return true;
    }

    private void checkSheet(int index) {
        Sheet sheet = layout.sheets().get(index);
        String where = layout.sheets().size() > 1 ? "sheet " + (index + 1) + ": " : "";
        List<Footprint> footprints = new ArrayList<>(sheet.placements().size());
        for (Placement placement : sheet.placements()) {
            Footprint footprint = Footprint.of(placement, layout.sizeOf(placement), problem.gap());
            footprints.add(footprint);
            if (placement.rotated() && !problem.mayRotate(layout.pieceOf(placement))) {
                report(where + describe(placement) + " is turned, but may not be");
            }
        }
        checkInside(sheet.size(), footprints, where);
        Optional<OverlapCheck.Overlap> overlap = OverlapCheck.find(footprints);
        overlap.ifPresent(pair -> report(where
                + describe(pair.first().placement())
                + (problem.gap().signum() == 0 ? " overlaps " : " overlaps or lacks the gap to ")
                + describe(pair.second().placement())));
        boolean guillotine = problem.goal() instanceof Goal.Sheets sheets && sheets.guillotine();
        if (guillotine && overlap.isEmpty() && !GuillotineCheck.isCuttable(footprints)) {
            report(where + "the pieces cannot be parted by cuts from edge to edge");
        }
    }

    private void checkInside(Size sheet, List<Footprint> footprints, String where) {
        BigDecimal margin = problem.margin();
        // Footprints include the gap, which may hang over the edge.
        BigDecimal right = sheet.width().subtract(margin).add(problem.gap());
        BigDecimal top = sheet.height().subtract(margin).add(problem.gap());
        for (Footprint footprint : footprints) {
            if (footprint.left().min(footprint.bottom()).compareTo(margin) < 0
                    || footprint.right().compareTo(right) > 0
                    || footprint.top().compareTo(top) > 0) {
                report(where
                        + describe(footprint.placement())
                        + (margin.signum() == 0 ? " is not inside " : " is not inside the margin of ")
                        + sheet);
            }
        }
    }

    private String describe(Placement placement) {
        return "piece " + problem.label(placement.piece()) + " at (" + Decimals.format(placement.x()) + ", "
                + Decimals.format(placement.y()) + ")";
    }

    private void report(String fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        }
    }
}
