package org.packwright.solver.evolution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.packwright.solver.engine.Shapes;

/** What the genes stand for: a gene is the number of a copy, and a solution is an order of all genes. */
final class Genome {
    /** The odd number nearest 2⁶⁴ over the golden ratio, which spreads the bits of a product well. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Shapes shapes;
    private final int[] shapeOfGene;

    Genome(Shapes shapes) {
        this.shapes = shapes;
        shapeOfGene = new int[shapes.copies()];
        int gene = 0;
        for (int shape = 0; shape < shapes.size(); shape++) {
            Arrays.fill(shapeOfGene, gene, gene + shapes.count(shape), shape);
            gene += shapes.count(shape);
        }
    }

    Shapes shapes() {
        return shapes;
    }

    int length() {
        return shapeOfGene.length;
    }

    int shapeOf(int gene) {
        return shapeOfGene[gene];
    }

    int[] randomOrder(RandomGenerator random) {
        int[] genes = new int[length()];
        for (int gene = 0; gene < genes.length; gene++) {
            int position = random.nextInt(gene + 1);
            genes[gene] = genes[position];
            genes[position] = gene;
        }
        return genes;
    }

    /** A hash that is never 0, and the same for orders that differ only by exchanging copies of one shape. */
    long fingerprint(int[] genes) {
        long hash = MIXER;
        for (int gene : genes) {
            hash = (hash + shapeOfGene[gene]) * MIXER;
            hash ^= hash >>> Integer.SIZE;
        }
        return hash == 0 ? 1 : hash;
    }

    /** How many different sequences of shapes there are: the multinomial coefficient, which may be infinite. */
    double distinctOrders() {
        double orders = 1;
        int copies = 0;
        for (int shape = 0; shape < shapes.size(); shape++) {
            for (int copy = 1; copy <= shapes.count(shape); copy++) {
                copies++;
                orders = orders * copies / copy;
            }
        }
        return orders;
    }
}
