package org.packwright.ui.runs;

import org.eclipse.jdt.annotation.Nullable;
import org.packwright.ui.drawing.Drawing;

/** All that a job knows of its run at one moment, so that a report which is skipped loses nothing. */
record Report(Run.State state, double seconds, @Nullable Drawing best, String failure) {
    static Report running(double seconds, @Nullable Drawing best) {
        return new Report(Run.State.RUNNING, seconds, best, "");
    }

    static Report solved(Drawing best) {
        return new Report(Run.State.ENDED, best.layout().provenance().seconds(), best, "");
    }

    /** The cause is empty for a run that was stopped. */
    static Report withoutLayout(double seconds, String cause) {
        return new Report(Run.State.ENDED, seconds, null, cause);
    }
}
