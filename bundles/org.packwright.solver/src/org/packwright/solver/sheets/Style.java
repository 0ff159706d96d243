package org.packwright.solver.sheets;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How a greedy pass goes about its work.
 *
 * @param rows whether a sheet is first cut into rows, or else into columns
 * @param lengthBonus from 0 to 1: how much the length of a piece counts beside its size across the strip
 * @param sizeBonus how much more than its area a large piece is worth, so that small ones are kept to fill up
 * @param trials the ways to fill each sheet that are tried; all but the first overlook some pieces
 */
record Style(boolean rows, double lengthBonus, double sizeBonus, int trials) {
    /** The smallest bonus only breaks ties. */
    private static final double[] LENGTH_BONUSES = {1e-4, 1e-4, 0.3, 1};

    /** For the first plan. */
    static final List<Style> QUICK = List.of(
            new Style(false, LENGTH_BONUSES[0], 0, 1),
            new Style(true, LENGTH_BONUSES[0], 0, 1),
            new Style(false, 1, 0, 1),
            new Style(true, 1, 0, 1));

    static Style random(SplittableRandom random, int trials) {
        double lengthBonus = LENGTH_BONUSES[random.nextInt(LENGTH_BONUSES.length)];
        return new Style(random.nextBoolean(), lengthBonus, random.nextDouble(0.5), trials);
    }

    double preference(int width, int height) {
        return rows ? height * Math.pow(width, lengthBonus) : width * Math.pow(height, lengthBonus);
    }
}
