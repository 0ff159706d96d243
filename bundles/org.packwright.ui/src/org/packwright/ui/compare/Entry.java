package org.packwright.ui.compare;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Layout;
import org.packwright.model.SolverSettings;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;

/**
 * One of the compared layouts, and its cells in the table. What its file does not say is left blank.
 *
 * @param file null for the result of a run
 */
record Entry(String name, Drawing drawing, @Nullable Path file) {
    /** A layout that leaves pieces out can be the fuller one, but is not the better. */
    static final Comparator<Entry> BEST_FIRST = Comparator.comparingLong(
                    (Entry entry) -> LayoutSummary.unplacedCopies(entry.layout()))
            .thenComparingDouble(entry -> -entry.drawing().efficiency());

    Layout layout() {
        return drawing.layout();
    }

    NamedLayout named() {
        return new NamedLayout(name, layout());
    }

    boolean replaces(Entry other) {
        return drawing == other.drawing || source().isPresent() && source().equals(other.source());
    }

    Optional<Path> source() {
        return Optionals.of(file);
    }

    String efficiency() {
        return Measures.percent(drawing.efficiency());
    }

    String size() {
        long unplaced = LayoutSummary.unplacedCopies(layout());
        return drawing.extent() + (unplaced == 0 ? "" : ", " + unplaced + " unplaced");
    }

    String algorithm() {
        return solverSettings().map(SolverSettings::algorithm).orElse("");
    }

    String seed() {
        return solverSettings().map(settings -> Long.toString(settings.seed())).orElse("");
    }

    String time() {
        double seconds = layout().provenance().seconds();
        return seconds > 0 ? Measures.seconds(seconds) : "";
    }

    String settings() {
        return solverSettings()
                .map(settings -> SettingsSummary.of(layout().problem(), settings))
                .orElse("");
    }

    private Optional<SolverSettings> solverSettings() {
        return Optionals.of(layout().provenance().settings());
    }
}
