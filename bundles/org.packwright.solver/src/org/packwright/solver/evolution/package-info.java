/** Searches over the order in which a corner-point decoder places the copies: genetic, descent and hybrid. */
@NonNullByDefault
package org.packwright.solver.evolution;

import org.eclipse.jdt.annotation.NonNullByDefault;
