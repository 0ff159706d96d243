package org.packwright.solver.auto;

import org.packwright.solver.engine.BoxRules;

/** What a box must beat: less area, or the same area and squarer. It does not change, so any thread may use it. */
record Standard(BoxRules rules, double area, double girth) {

    /** Any box within the limits beats this. */
    static Standard none(BoxRules rules) {
        return new Standard(rules, Double.POSITIVE_INFINITY, 0);
    }

    static Standard of(BoxRules rules, int width, int height) {
        return new Standard(rules, rules.area(width, height), rules.girth(width, height));
    }

    boolean isBeatenBy(int width, int height) {
        double other = rules.area(width, height);
        return rules.allows(width, height) && (other < area || other == area && rules.girth(width, height) < girth);
    }

    /** The greatest height (or width) that beats this together with the given width (or height); 0 if none does. */
    int longestWith(int side, boolean sideIsHeight) {
        int low = 0;
        int high = sideIsHeight ? rules.maxWidth() : rules.maxHeight();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (sideIsHeight ? isBeatenBy(middle, side) : isBeatenBy(side, middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
