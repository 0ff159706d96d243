/** Solver runs: their jobs, the Runs view, and the Layout view that follows them. */
@NonNullByDefault
package org.packwright.ui.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
