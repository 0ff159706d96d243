package org.packwright.solver.sheets;

import java.util.List;

/**
 * A sheet with its copies.
 *
 * @param area of the copies
 * @param offcut the area of its largest offcut
 * @param cuts an estimate of how many it takes
 */
record Filled(int supply, int material, List<Spot> spots, long area, double offcut, int cuts) {}
