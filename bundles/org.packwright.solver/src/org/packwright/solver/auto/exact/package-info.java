/** An exhaustive search for small sets: what it does not find does not exist. */
@NonNullByDefault
package org.packwright.solver.auto.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
