package org.packwright.io.table;

import org.packwright.io.DecimalMark;
import org.packwright.model.Unit;

/**
 * How the numbers of one table are read.
 *
 * @param bare the unit of a length that has none
 * @param target the unit that lengths are converted to
 */
record Notation(DecimalMark mark, Unit bare, Unit target) {}
