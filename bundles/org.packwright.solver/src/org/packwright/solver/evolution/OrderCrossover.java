package org.packwright.solver.evolution;

import java.util.List;
import java.util.random.RandomGenerator;

/** One-point order crossover (OX). */
final class OrderCrossover {
    private OrderCrossover() {}

    /** Two children, from one random cut that leaves genes on both sides. */
    static List<int[]> children(int[] mother, int[] father, RandomGenerator random) {
        int cut = 1 + random.nextInt(Math.max(1, mother.length - 1));
        return List.of(child(mother, father, cut), child(father, mother, cut));
    }

    /** The genes of {@code head} before the cut, then the others in the order of {@code tail}. */
    private static int[] child(int[] head, int[] tail, int cut) {
        int[] child = head.clone();
        boolean[] taken = new boolean[head.length];
        for (int position = 0; position < cut; position++) {
            taken[head[position]] = true;
        }
        int position = cut;
        for (int gene : tail) {
            if (!taken[gene]) {
                child[position++] = gene;
            }
        }
        return child;
    }
}
