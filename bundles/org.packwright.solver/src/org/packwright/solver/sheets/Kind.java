package org.packwright.solver.sheets;

/** Pieces that can stand in for each other. If they may be turned, the width is the longer side. */
record Kind(int width, int height, boolean turnable, int material) {

    int width(boolean turned) {
        return turned ? height : width;
    }

    int height(boolean turned) {
        return turned ? width : height;
    }

    long area() {
        return (long) width * height;
    }

    boolean fits(Supply supply, boolean turned) {
        return (turnable || !turned) && width(turned) <= supply.width() && height(turned) <= supply.height();
    }

    boolean fits(Supply supply) {
        return fits(supply, false) || fits(supply, true);
    }
}
