/**
 * Packs pieces onto stock sheets at the least cost: a greedy plan at once, then ruin and recreate. Lengths are whole
 * cells, with the kerf added to every piece and sheet and the trim taken off, so that pieces simply touch.
 */
@NonNullByDefault
package org.packwright.solver.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
