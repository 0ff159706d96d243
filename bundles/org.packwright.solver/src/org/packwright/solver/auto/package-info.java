/** The default algorithm: a greedy layout at once, then a portfolio of searches. */
@NonNullByDefault
package org.packwright.solver.auto;

import org.eclipse.jdt.annotation.NonNullByDefault;
