package org.packwright.ui.runs;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.PieceSet;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;

/** One solve of one snapshot of a set, as far as it has come. For the UI thread only. */
public final class Run {
    /** The stages of a run. */
    enum State {
        QUEUED,
        RUNNING,
        /** Over, with or without a layout. */
        ENDED
    }

    private final int number;
    private final String setName;
    private final PieceSet set;
    private State state = State.QUEUED;
    private double seconds;
    private @Nullable Drawing best;
    private String failure = "";
    private boolean saved;

    Run(int number, String setName, PieceSet set) {
        this.number = number;
        this.setName = setName;
        this.set = set;
    }

    State state() {
        return state;
    }

    /** The best layout so far. It has been checked only once the run has ended. */
    public Optional<Drawing> best() {
        return Optionals.of(best);
    }

    Optional<NamedLayout> result() {
        return best().filter(drawing -> !isActive()).map(drawing -> new NamedLayout(title(), drawing.layout()));
    }

    int number() {
        return number;
    }

    String setName() {
        return setName;
    }

    /** Tells runs of one set apart, and is fit to name a file. */
    String title() {
        return FileDialogs.withoutExtension(setName) + " run " + number;
    }

    PieceSet set() {
        return set;
    }

    double seconds() {
        return seconds;
    }

    /** Why there is no layout, or empty. */
    String failure() {
        return failure;
    }

    boolean isActive() {
        return state != State.ENDED;
    }

    boolean hasUnsavedResult() {
        return !saved && result().isPresent();
    }

    void markSaved() {
        saved = true;
    }

    void update(Report report) {
        state = report.state();
        seconds = report.seconds();
        best = report.best();
        failure = report.failure();
    }
}
