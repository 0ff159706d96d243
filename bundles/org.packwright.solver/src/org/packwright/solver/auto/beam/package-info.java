/** A skyline beam search that tries to fill one given box. */
@NonNullByDefault
package org.packwright.solver.auto.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
