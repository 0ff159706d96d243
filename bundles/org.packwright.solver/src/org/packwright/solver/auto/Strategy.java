package org.packwright.solver.auto;

import org.eclipse.jdt.annotation.Nullable;

/** A member of the portfolio. It plans attempts one at a time, and several may be under way at once. */
interface Strategy {
    /** The next attempt, or null if there is none for now. */
    @Nullable
    Attempt plan();
}
