package org.packwright.solver.engine;

import java.math.BigDecimal;

/**
 * What an extent in grid cells costs: the area of the least allowed box around it, margins included. This is the quick
 * twin of {@link Enclosure}. It counts in ticks, the last decimal place of the problem, so that doubles stay whole.
 */
public final class BoxRules {
    private static final double ROUNDING = 1e-14;

    private final int maxWidth;
    private final int maxHeight;
    private final double ticksPerUnit;
    private final double ticksPerCell;
    private final double borderTicks;
    private final double stripTicks;
    private final double maxAspect;
    private final boolean powerOfTwo;
    private final boolean plain;

    /** The border is what a real side has beyond its cells: both margins, less the gap of the last piece. */
    BoxRules(Enclosure enclosure, Grid grid, BigDecimal border, int maxWidth, int maxHeight) {
        this.maxWidth = maxWidth;
        this.maxHeight = maxHeight;
        int decimals = enclosure.decimals();
        ticksPerUnit = Math.pow(10, decimals);
        ticksPerCell = grid.cell().movePointRight(decimals).doubleValue();
        borderTicks = border.movePointRight(decimals).doubleValue();
        stripTicks = enclosure.isStrip()
                ? enclosure.largest().width().movePointRight(decimals).doubleValue()
                : 0;
        maxAspect = enclosure.maxAspect();
        powerOfTwo = enclosure.isPowerOfTwo();
        plain = !enclosure.isStrip() && !powerOfTwo && Double.isInfinite(maxAspect);
    }

    /** The widest extent allowed. It is never over 2³⁰, so two coordinates can be added in an int. */
    public int maxWidth() {
        return maxWidth;
    }

    /** The tallest extent allowed; at most 2³⁰. */
    public int maxHeight() {
        return maxHeight;
    }

    /** Whether the full width is paid for, however much of it is used. */
    public boolean isStrip() {
        return stripTicks > 0;
    }

    public boolean isPowerOfTwo() {
        return powerOfTwo;
    }

    /** Infinite if there is no limit. */
    public double maxAspect() {
        return maxAspect;
    }

    public boolean allows(int width, int height) {
        return width <= maxWidth && height <= maxHeight;
    }

    /** In square ticks. It never falls as the extent grows, and it ignores the maximum width and height. */
    public double area(int width, int height) {
        return plain ? ticks(width) * ticks(height) : boxWidth(width, height) * side(height, width);
    }

    /** Half the way round the box: among equal areas, the less, the squarer. */
    public double girth(int width, int height) {
        return boxWidth(width, height) + side(height, width);
    }

    private double boxWidth(int width, int height) {
        return isStrip() ? stripTicks : side(width, height);
    }

    private double side(int cells, int otherCells) {
        double leastForAspect = Math.ceil(roundUp(ticks(otherCells)) / maxAspect * (1 - ROUNDING));
        return roundUp(Math.max(ticks(cells), leastForAspect));
    }

    private double ticks(int cells) {
        return Math.max(0, cells * ticksPerCell + borderTicks);
    }

    private double roundUp(double ticks) {
        if (!powerOfTwo) {
            return ticks;
        }
        double power = Math.scalb(ticksPerUnit, Math.max(0, Math.getExponent(ticks / ticksPerUnit)));
        return power < ticks ? 2 * power : power;
    }
}
