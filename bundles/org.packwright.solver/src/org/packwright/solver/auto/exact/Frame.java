package org.packwright.solver.auto.exact;

import java.util.function.IntUnaryOperator;

/**
 * The box of an exact search, which sweeps along it.
 *
 * @param capacity its size across
 * @param capacityAtLength how much of that a packing may use, given the length that it takes
 */
public record Frame(boolean acrossIsY, int capacity, int length, IntUnaryOperator capacityAtLength) {
    public long area() {
        return (long) capacity * length;
    }
}
