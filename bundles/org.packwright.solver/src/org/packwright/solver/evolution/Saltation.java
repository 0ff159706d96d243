package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;

/** A fixed number of swaps, each of two distinct random positions. */
record Saltation(int swaps) implements Mutator {
    @Override
    public void change(int[] genes, RandomGenerator random) {
        for (int swap = 0; swap < swaps; swap++) {
            int first = random.nextInt(genes.length);
            Genes.swap(genes, first, Genes.otherThan(first, genes.length, random));
        }
    }
}
