package org.packwright.io.experiment;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A range that starts and ends on a tick.
 *
 * @param step 1, 2 or 5 times a power of ten
 * @param first the lowest tick, counted in steps from 0
 */
public record Axis(BigDecimal step, long first, long last) {
    private static final int MOST_STEPS = 8;

    /** Keeps a value that is a tick but for rounding from adding another. */
    private static final double ROUNDING = 1e-9;

    /** Covers the range in round steps, none finer than {@code leastStep}. */
    static Axis covering(double low, double high, double leastStep) {
        double rough = Math.max(leastStep, (high - low) / MOST_STEPS);
        int exponent = (int) Math.floor(Math.log10(rough));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(digit ->
                        BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros())
                .filter(candidate -> candidate.doubleValue() >= rough * (1 - ROUNDING))
                .findFirst()
                .orElseThrow();
        long first = (long) Math.floor(low / step.doubleValue() + ROUNDING);
        long last = (long) Math.ceil(high / step.doubleValue() - ROUNDING);
        return new Axis(step, first, Math.max(first + 1, last));
    }

    /** Each has as many decimals as the step. */
    public List<BigDecimal> ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToObj(BigDecimal::valueOf)
                .map(step::multiply)
                .toList();
    }

    /** How far along the axis a value lies, from 0 to 1; what is beyond an end lies on it. */
    double shareOf(double value) {
        return Math.max(0, Math.min(1, (value / step.doubleValue() - first) / (last - first)));
    }

    double valueAt(double share) {
        return (first + share * (last - first)) * step.doubleValue();
    }
}
