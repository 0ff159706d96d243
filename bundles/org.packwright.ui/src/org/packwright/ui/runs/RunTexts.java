package org.packwright.ui.runs;

import java.util.Optional;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Measures;
import org.packwright.model.Layout;
import org.packwright.model.StopReason;
import org.packwright.ui.Icon;
import org.packwright.ui.drawing.Drawing;

/** A run's state in a word and a sign. */
final class RunTexts {
    private RunTexts() {}

    static String state(Run run) {
        return switch (run.state()) {
            case QUEUED -> "queued";
            case RUNNING -> "running";
            case ENDED ->
                layout(run).map(RunTexts::outcome).orElse(run.failure().isEmpty() ? "stopped" : "no layout");
        };
    }

    static Icon icon(Run run) {
        return switch (run.state()) {
            case QUEUED -> Icon.WAITING;
            case RUNNING -> Icon.PROGRESS;
            case ENDED -> layout(run).map(RunTexts::icon).orElse(run.failure().isEmpty() ? Icon.STOP : Icon.ERROR);
        };
    }

    /** Why there is nothing to draw. */
    static String excuse(Run run) {
        return switch (run.state()) {
            case QUEUED -> run.title() + " is waiting for its turn.";
            case RUNNING -> "Searching for a first layout…";
            case ENDED ->
                run.failure().isEmpty() ? run.title() + " was stopped before it had a layout." : run.failure();
        };
    }

    private static Optional<Layout> layout(Run run) {
        return run.best().map(Drawing::layout);
    }

    private static String outcome(Layout layout) {
        return layout.isComplete()
                ? layout.provenance().stopReason().description()
                : Measures.count(LayoutSummary.unplacedCopies(layout), "piece") + " unplaced";
    }

    private static Icon icon(Layout layout) {
        return layout.isComplete() && layout.provenance().stopReason() != StopReason.FAULT ? Icon.DONE : Icon.WARNING;
    }
}
