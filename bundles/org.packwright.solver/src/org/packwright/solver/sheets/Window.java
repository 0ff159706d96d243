package org.packwright.solver.sheets;

import java.util.List;

/**
 * A few sheets of one material, picked from a plan to be reworked.
 *
 * @param missing some of the plan's unplaced copies, by their kinds
 * @param times how often the plan has all this, so that a gain can be repeated
 * @param offcutElsewhere the largest offcut of the material on the other sheets
 */
record Window(List<Filled> sheets, List<Integer> missing, int times, double offcutElsewhere) {}
