package org.packwright.solver.evolution;

import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Stands in for chance in worked examples: gives these numbers in turn. */
final class Draws implements RandomGenerator {
    private final PrimitiveIterator.OfInt numbers;

    Draws(int... numbers) {
        this.numbers = IntStream.of(numbers).iterator();
    }

    @Override
    public int nextInt(int bound) {
        return Objects.checkIndex(numbers.nextInt(), bound);
    }

    @Override
    public long nextLong() {
        return numbers.nextInt();
    }
}
