/** Turns a problem into a checked layout; start at {@link org.packwright.solver.Solver}. */
@NonNullByDefault
package org.packwright.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
