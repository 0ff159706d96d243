package org.packwright.solver.auto;

import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Search;

/** The best packing so far. */
final class Incumbent {
    private final BoxTask task;
    private final Search search;
    private Standard standard;
    private @Nullable Packing packing;

    Incumbent(BoxTask task, Search search) {
        this.task = task;
        this.search = search;
        standard = Standard.none(task.rules());
    }

    Standard standard() {
        return standard;
    }

    @Nullable
    Packing packing() {
        return packing;
    }

    /** Takes and reports the packing if it is better, and returns whether it was. */
    boolean offer(@Nullable Packing candidate) {
        if (candidate == null || !standard.isBeatenBy(candidate.width(), candidate.height())) {
            return false;
        }
        packing = candidate;
        standard = Standard.of(task.rules(), candidate.width(), candidate.height());
        task.report(search, candidate);
        return true;
    }
}
