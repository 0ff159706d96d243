package org.packwright.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.io.DecimalMark;
import org.packwright.io.reading.Reading;
import org.packwright.model.Unit;

/** Settles the one unit of a table from the units of its sides. */
final class UnitEvidence {
    /** Of several units the first here is chosen, since the later ones convert to it exactly. */
    private static final List<Unit> FINEST_FIRST =
            List.of(Unit.MILLIMETRE, Unit.CENTIMETRE, Unit.INCH, Unit.METRE, Unit.FOOT, Unit.PIXEL);

    private final int[] sidesByUnit = new int[Unit.values().length];

    void add(Unit unit) {
        sidesByUnit[unit.ordinal()]++;
    }

    /** @param wanted the unit to convert to, or none to go by the table */
    Notation settle(DecimalMark mark, Unit wanted, Reading reading) {
        List<Unit> seen = FINEST_FIRST.stream()
                .filter(unit -> sidesByUnit[unit.ordinal()] > 0)
                .toList();
        Unit given = reading.options().unit();
        Unit bare = given != Unit.NONE ? given : seen.isEmpty() ? wanted : common(seen);
        if (given == Unit.NONE && !seen.isEmpty() && sidesByUnit[Unit.NONE.ordinal()] > 0) {
            reading.guess("Some sizes have a unit and some none; those were read as " + bare.symbol()
                    + ". If that is wrong, give --unit.");
        }
        Unit target = wanted == Unit.NONE ? bare : wanted;
        List<String> converted =
                seen.stream().filter(unit -> unit != target).map(Unit::symbol).toList();
        if (!converted.isEmpty()) {
            reading.notice(
                    "Sizes in " + String.join(" and ", converted) + " were converted to " + target.symbol() + ".");
        }
        return new Notation(mark, bare, target);
    }

    private Unit common(List<Unit> seen) {
        boolean imperial = seen.contains(Unit.INCH) || seen.contains(Unit.FOOT);
        boolean metric = seen.contains(Unit.CENTIMETRE) || seen.contains(Unit.METRE);
        if (imperial && metric) {
            return Unit.MILLIMETRE;
        }
        // Whoever marks a few sizes as metres or feet does so because the rest are in the workshop's usual unit.
        int bare = sidesByUnit[Unit.NONE.ordinal()];
        if (bare > IntStream.of(sidesByUnit).sum() - bare && (imperial || metric) && !seen.contains(Unit.MILLIMETRE)) {
            return metric ? Unit.MILLIMETRE : Unit.INCH;
        }
        return seen.get(0);
    }
}
