package org.packwright.solver.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;
import org.packwright.model.Size;

/** The least real box that a box or strip goal allows around a given extent, in exact arithmetic. */
final class Enclosure {
    /** Beyond the sum of all sides, gaps and margins that the model allows. */
    private static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(24);

    private final boolean strip;
    private final boolean powerOfTwo;
    private final @Nullable BigDecimal aspect;
    private final int decimals;
    private final Size largest;

    /** A side that is lengthened to meet the aspect ratio is rounded up to {@code decimals} places. */
    Enclosure(Goal goal, int decimals) {
        Goal.Box box = goal instanceof Goal.Box given ? given : Goal.Box.UNLIMITED;
        this.decimals = decimals;
        strip = goal instanceof Goal.Strip;
        powerOfTwo = box.powerOfTwo();
        BigDecimal ratio = box.square() ? BigDecimal.ONE : box.maxAspect();
        aspect = ratio == null ? null : roundDown(ratio);
        BigDecimal width = goal instanceof Goal.Strip given ? given.width() : limit(box.maxWidth());
        BigDecimal height = limit(box.maxHeight());
        largest = new Size(withinAspect(width, height), withinAspect(height, width));
    }

    /** Every extent within this size has an allowed box around it, and no other has. */
    Size largest() {
        return largest;
    }

    boolean isStrip() {
        return strip;
    }

    boolean isPowerOfTwo() {
        return powerOfTwo;
    }

    /** Infinite if there is no limit. */
    double maxAspect() {
        BigDecimal ratio = aspect;
        return ratio == null ? Double.POSITIVE_INFINITY : ratio.doubleValue();
    }

    int decimals() {
        return decimals;
    }

    Size around(Size extent) {
        if (strip) {
            return new Size(largest.width(), extent.height());
        }
        BigDecimal width = roundUp(extent.width());
        BigDecimal height = roundUp(extent.height());
        return new Size(
                lengthened(width, height).min(largest.width()),
                lengthened(height, width).min(largest.height()));
    }

    private BigDecimal lengthened(BigDecimal side, BigDecimal other) {
        BigDecimal ratio = aspect;
        return ratio == null || side.multiply(ratio).compareTo(other) >= 0
                ? side
                : roundUp(other.divide(ratio, decimals, RoundingMode.CEILING));
    }

    private BigDecimal withinAspect(BigDecimal side, BigDecimal other) {
        BigDecimal ratio = aspect;
        return ratio == null ? side : side.min(other.multiply(ratio));
    }

    private BigDecimal limit(@Nullable BigDecimal given) {
        return roundDown(given == null ? UNLIMITED : given);
    }

    private BigDecimal roundDown(BigDecimal length) {
        if (!powerOfTwo) {
            return length;
        }
        int bits = length.toBigInteger().bitLength();
        return bits == 0 ? BigDecimal.ZERO : new BigDecimal(BigInteger.ONE.shiftLeft(bits - 1));
    }

    private BigDecimal roundUp(BigDecimal length) {
        if (!powerOfTwo) {
            return length;
        }
        BigInteger whole = length.setScale(0, RoundingMode.CEILING).toBigInteger();
        return new BigDecimal(
                BigInteger.ONE.shiftLeft(whole.subtract(BigInteger.ONE).bitLength()));
    }
}
