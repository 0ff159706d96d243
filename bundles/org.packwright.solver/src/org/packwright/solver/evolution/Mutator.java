package org.packwright.solver.evolution;

import java.util.random.RandomGenerator;
import org.packwright.model.GeneticSettings;

/** A kind of mutation. */
interface Mutator {
    /** Changes two or more genes in place. */
    void change(int[] genes, RandomGenerator random);

    /** A changed copy; a single gene stays as it is. */
    default int[] mutant(int[] genes, RandomGenerator random) {
        int[] copy = genes.clone();
        if (copy.length > 1) {
            change(copy, random);
        }
        return copy;
    }

    static Mutator of(GeneticSettings settings) {
        return switch (settings.mutation()) {
            case POINT -> new PointMutation();
            case INVERSION -> new Inversion();
            case SALTATION -> new Saltation(settings.swaps());
        };
    }
}
