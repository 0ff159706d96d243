package org.packwright.ui.drawing;

import java.math.BigDecimal;
import org.packwright.model.text.Decimals;

/**
 * The marks of a ruler. Numbered ones stand 1, 2 or 5 times a power of ten apart.
 *
 * @param step the length from one mark to the next
 * @param perNumber how many marks there are to one that is numbered
 */
record Ticks(BigDecimal step, int perNumber) {
    /** The finest marks whose numbers stand at least this length apart. */
    static Ticks atLeast(double length) {
        int exponent = (int) Math.floor(Math.log10(length));
        double leading = length / Math.pow(10, exponent);
        int factor = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        int perNumber = factor == 2 ? 4 : 5;
        return new Ticks(BigDecimal.valueOf(factor, -exponent).divide(BigDecimal.valueOf(perNumber)), perNumber);
    }

    boolean isNumbered(long mark) {
        return mark % perNumber == 0;
    }

    String number(long mark) {
        return Decimals.format(step.multiply(BigDecimal.valueOf(mark)));
    }
}
