package org.packwright.solver.sheets;

/** A copy on a sheet, by its bottom left corner. */
record Spot(int kind, int x, int y, boolean turned) {}
