package org.packwright.solver.sheets;

/** What a {@link Reworker} tries to get out of some sheets, as an energy for each that it lowers. */
enum Aim {
    /** Gathers the free area on few sheets, until one of them runs empty. */
    FEWER_SHEETS(3e-4),
    LARGER_OFFCUT(3e-3),
    FEWER_CUTS(0.4);

    private static final double CUTS_PER_SHEET = 1e6;
    private static final double HEAT = 1;

    private final double temperature;

    Aim(double temperature) {
        this.temperature = temperature;
    }

    double temperature() {
        return temperature * HEAT;
    }

    /** @param price of the bin's sheet, from 0 to 1 */
    double energy(Bin bin, double price) {
        double area = bin.sheet().area();
        double free = bin.freeArea() / area;
        return switch (this) {
            case FEWER_SHEETS -> price * (1 - free * free);
            case LARGER_OFFCUT -> {
                double offcut = bin.offcut() / area;
                yield price * (1 - (free * free + offcut * offcut) / 2);
            }
            case FEWER_CUTS -> price * CUTS_PER_SHEET + bin.cuts();
        };
    }
}
