/**
 * What to do with a layout at the saw: its patterns, cuts, offcuts and totals. All of it follows from the layout's
 * geometry, so it serves a layout that was edited or read from a file as well as a fresh one.
 */
@NonNullByDefault
package org.packwright.model.cutting;

import org.eclipse.jdt.annotation.NonNullByDefault;
