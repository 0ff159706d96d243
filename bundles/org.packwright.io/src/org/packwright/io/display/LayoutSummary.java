package org.packwright.io.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.StopReason;
import org.packwright.model.Unplaced;

/** A layout in words. */
public final class LayoutSummary {
    private LayoutSummary() {}

    /**
     * Such as {@code 120 × 80 mm, efficiency 99.46 %, time limit, at most 0.54 % from the optimum}. Takes time in
     * proportion to the number of copies.
     */
    public static String line(Layout layout) {
        double efficiency = layout.efficiency();
        List<String> parts = new ArrayList<>(List.of(extent(layout), "efficiency " + Measures.percent(efficiency)));
        if (!layout.isComplete()) {
            parts.add(Measures.count(unplacedCopies(layout), "piece") + " unplaced");
        }
        StopReason reason = layout.provenance().stopReason();
        if (reason != StopReason.UNKNOWN) {
            parts.add(reason.description());
        }
        distanceToBound(layout, efficiency).ifPresent(parts::add);
        return String.join(", ", parts);
    }

    /** {@code 120 × 80 mm} for a box or a strip, {@code 3 sheets of 2440 × 1220 mm} or {@code 4 sheets in 2 sizes}. */
    public static String extent(Layout layout) {
        Measures measures = new Measures(layout.problem().unit());
        List<Size> sizes = layout.sheets().stream().map(Sheet::size).distinct().toList();
        if (sizes.isEmpty()) {
            return "no sheets";
        }
        if (!(layout.problem().goal() instanceof Goal.Sheets)) {
            return measures.size(sizes.get(0));
        }
        return Measures.count(layout.sheets().size(), "sheet")
                + (sizes.size() == 1 ? " of " + measures.size(sizes.get(0)) : " in " + sizes.size() + " sizes");
    }

    /** Such as {@code 2 × Door (600 × 400 mm): too large for any sheet}. */
    public static String describe(Layout layout, Unplaced unplaced) {
        Size size = layout.problem().pieces().get(unplaced.piece()).size();
        return (unplaced.copies() > 1 ? unplaced.copies() + " × " : "")
                + layout.problem().label(unplaced.piece()) + " ("
                + new Measures(layout.problem().unit()).size(size) + "): "
                + unplaced.reason().description();
    }

    public static long unplacedCopies(Layout layout) {
        return layout.unplaced().stream().mapToLong(Unplaced::copies).sum();
    }

    /** The share of the area used that a better layout could save, as far as is proven. */
    public static Optional<String> distanceToBound(Layout layout, double efficiency) {
        StopReason reason = layout.provenance().stopReason();
        double bound = layout.provenance().efficiencyBound();
        // Whole sheets can never be full, so without a better bound than 1 the figure would only repeat the waste.
        boolean trivial = bound >= 1 && layout.problem().goal() instanceof Goal.Sheets;
        boolean open = reason != StopReason.OPTIMAL && reason != StopReason.UNKNOWN && efficiency < bound;
        return open && !trivial && layout.isComplete()
                ? Optional.of("at most " + Measures.percent(1 - efficiency / bound) + " from the optimum")
                : Optional.empty();
    }
}
