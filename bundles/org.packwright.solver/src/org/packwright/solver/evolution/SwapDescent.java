package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.List;

/**
 * Moves to the first better order that is one swap away, until there is none. It goes round all pairs of positions, and
 * after a move carries on with the next pair.
 */
final class SwapDescent {
    /** Neighbours decoded together. It is fixed, so that the path is the same on any number of threads. */
    private static final int BATCH = 16;

    /** Makes an iteration about the work of a generation, so that an iteration limit bounds a descent too. */
    private static final int BATCHES_PER_ITERATION = 4;

    private final Evaluator evaluator;
    private final int length;

    /** A swap is numbered {@code first * length + second}. */
    private final int[] swaps = new int[BATCH];

    SwapDescent(Evaluator evaluator) {
        this.evaluator = evaluator;
        length = evaluator.genome().length();
    }

    /** Returns the local optimum, or what it has reached when the search ends. */
    Individual from(Individual start) {
        int neighbours = length * (length - 1) / 2;
        Individual current = start;
        int lastSwap = 0;
        int untried = neighbours;
        for (int batch = 0; untried > 0; batch++) {
            if (batch % BATCHES_PER_ITERATION == 0 && !evaluator.nextIteration()) {
                break;
            }
            List<Individual> tried = neighbours(current, lastSwap, Math.min(BATCH, untried));
            int better = firstBetter(tried, current);
            if (better < 0) {
                lastSwap = swaps[tried.size() - 1];
                untried -= tried.size();
            } else {
                current = tried.get(better);
                lastSwap = swaps[better];
                untried = neighbours;
            }
        }
        return current;
    }

    private List<Individual> neighbours(Individual current, int lastSwap, int count) {
        List<int[]> orders = new ArrayList<>(count);
        int swap = lastSwap;
        for (int index = 0; index < count; index++) {
            swap = after(swap);
            swaps[index] = swap;
            int[] genes = current.genes().clone();
            Genes.swap(genes, swap / length, swap % length);
            orders.add(genes);
        }
        return evaluator.evaluate(orders);
    }

    private int after(int swap) {
        if (swap % length < length - 1) {
            return swap + 1;
        }
        int first = (swap / length + 1) % (length - 1);
        return first * length + first + 1;
    }

    private static int firstBetter(List<Individual> neighbours, Individual current) {
        for (int index = 0; index < neighbours.size(); index++) {
            if (neighbours.get(index).fitness() > current.fitness()) {
                return index;
            }
        }
        return -1;
    }
}
