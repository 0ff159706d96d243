/** M. Perdeck's method for CSS sprites: the pieces by falling height, in ever taller and narrower boxes. */
@NonNullByDefault
package org.packwright.solver.heightsort;

import org.eclipse.jdt.annotation.NonNullByDefault;
