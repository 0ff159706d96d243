package org.packwright.solver.sheets;

import java.util.SplittableRandom;

/** What a {@link Reworker} tries to get out of some sheets, as an energy for each that it lowers. */
enum Aim {
    /** Gathers the free area on few sheets, until one of them runs empty. */
    FEWER_SHEETS(3e-4, 12, 32),
    LARGER_OFFCUT(2e-3, 1, 12),
    FEWER_CUTS(0.4, 1, 6);

    /** No saving in cuts is worth a dearer sheet. */
    private static final double CUTS_PER_SHEET = 1e6;

    private final double temperature;
    private final int leastSheets;
    private final int mostSheets;

    Aim(double temperature, int leastSheets, int mostSheets) {
        this.temperature = temperature;
        this.leastSheets = leastSheets;
        this.mostSheets = mostSheets;
    }

    double temperature() {
        return temperature;
    }

    int windowSize(SplittableRandom random) {
        return random.nextInt(leastSheets, mostSheets + 1);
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
