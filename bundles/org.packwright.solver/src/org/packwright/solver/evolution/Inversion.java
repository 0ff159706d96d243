package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;

/** Reverses the stretch between two distinct positions, both included. */
final class Inversion implements Mutator {
    @Override
    public void change(int[] genes, RandomGenerator random) {
        int first = random.nextInt(genes.length);
        int second = Genes.otherThan(first, genes.length, random);
        for (int low = Math.min(first, second), high = Math.max(first, second); low < high; low++, high--) {
            Genes.swap(genes, low, high);
        }
    }
}
