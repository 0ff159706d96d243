package org.packwright.solver.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Sharpens {@link SheetCount}. Pieces of which no two fit on a sheet together take a sheet each, and the pieces that
 * fit beside none of them need their sheets on top of those.
 */
final class Loners {
    private static final int MOST_KINDS = 150;
    /** There is a count for each loner, so these get only a part of the steps. */
    private static final int STEP_DIVISOR = 16;

    private Loners() {}

    static long sheetsAtLeast(List<Job.Demand> demands, Supply sheet, long steps, BooleanSupplier stopped) {
        long most = SheetCount.atLeast(demands, sheet, steps, stopped);
        if (demands.size() > MOST_KINDS) {
            return most;
        }
        List<Job.Demand> rest = demands;
        long loners = 0;
        // Those with the least company go first, since they take the fewest other pieces out of the count.
        while (!stopped.getAsBoolean()) {
            List<Job.Demand> others = rest;
            Optional<Job.Demand> next = rest.stream()
                    .filter(demand -> demand.count() == 1 || !fitTogether(demand.kind(), demand.kind(), sheet))
                    .min(Comparator.comparingDouble(demand -> company(demand, others, sheet)));
            if (next.isEmpty()) {
                break;
            }
            Job.Demand loner = next.get();
            rest = rest.stream()
                    .filter(other -> other != loner && !fitTogether(loner.kind(), other.kind(), sheet))
                    .toList();
            loners += loner.count();
            most = Math.max(most, loners + SheetCount.atLeast(rest, sheet, steps / STEP_DIVISOR, stopped));
        }
        return most;
    }

    /** The area of the pieces that could share its sheet. */
    private static double company(Job.Demand loner, List<Job.Demand> others, Supply sheet) {
        double area = 0;
        for (Job.Demand other : others) {
            if (other != loner && fitTogether(loner.kind(), other.kind(), sheet)) {
                area += (double) other.kind().area() * other.count();
            }
        }
        return area;
    }

    private static boolean fitTogether(Kind one, Kind other, Supply sheet) {
        return least(one, true, sheet) + least(other, true, sheet) <= sheet.width()
                || least(one, false, sheet) + least(other, false, sheet) <= sheet.height();
    }

    /** The least that a piece can take of the sheet's width or height. */
    private static int least(Kind kind, boolean alongX, Supply sheet) {
        int upright = kind.fits(sheet, false) ? (alongX ? kind.width() : kind.height()) : Integer.MAX_VALUE;
        return kind.fits(sheet, true) ? Math.min(upright, alongX ? kind.height() : kind.width()) : upright;
    }
}
