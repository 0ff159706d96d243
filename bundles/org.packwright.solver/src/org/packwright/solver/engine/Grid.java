package org.packwright.solver.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Iterator;
import org.packwright.model.text.Decimals;

/**
 * Measures lengths in whole cells, so that solvers work exactly in integers.
 *
 * @param exact false if some length is not a whole number of cells. Pieces are then rounded up and space down, which
 *     keeps layouts valid but proves nothing about the best one.
 */
public record Grid(BigDecimal cell, boolean exact) {

    /**
     * The grid whose cell is the greatest common divisor of the lengths. If the span would then be over
     * {@code maxCells}, the cell is the least power of ten that keeps it within.
     */
    public static Grid of(Collection<BigDecimal> lengths, BigDecimal span, long maxCells) {
        int scale = 0;
        for (BigDecimal length : lengths) {
            scale = Math.max(scale, length.scale());
        }
        BigInteger divisor = BigInteger.ZERO;
        for (Iterator<BigDecimal> each = lengths.iterator(); each.hasNext() && !divisor.equals(BigInteger.ONE); ) {
            divisor = divisor.gcd(each.next().setScale(scale).unscaledValue());
        }
        BigDecimal cell = new BigDecimal(divisor, scale);
        BigDecimal cells = BigDecimal.valueOf(maxCells);
        if (span.compareTo(cell.multiply(cells)) <= 0) {
            return new Grid(Decimals.normal(cell), true);
        }
        BigDecimal coarse = BigDecimal.ONE.movePointLeft(scale);
        while (span.compareTo(coarse.multiply(cells)) > 0) {
            coarse = coarse.movePointRight(1);
        }
        return new Grid(coarse, false);
    }

    /** The cells that a piece of this length takes. */
    public int cellsCovering(BigDecimal length) {
        return length.divide(cell, 0, RoundingMode.CEILING).intValueExact();
    }

    /** The whole cells in a space of this length, but at most {@code limit}. */
    public int cellsWithin(BigDecimal length, int limit) {
        return length.divide(cell, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(limit))
                .intValueExact();
    }

    public BigDecimal length(long cells) {
        return cell.multiply(BigDecimal.valueOf(cells));
    }
}
