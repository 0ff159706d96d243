package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;

/** Swaps a random gene with the next. */
final class PointMutation implements Mutator {
    @Override
    public void change(int[] genes, RandomGenerator random) {
        int position = random.nextInt(genes.length - 1);
        Genes.swap(genes, position, position + 1);
    }
}
