package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.Mutation;

class MutatorTest {
    private final int[] genes = {0, 1, 2, 3, 4};

    @ParameterizedTest
    @EnumSource
    void aMutantIsAnotherPermutationAndTheOriginalIsKept(Mutation mutation) {
        SplittableRandom random = new SplittableRandom(1);
        for (int length = 2; length < 40; length++) {
            int[] original = Individuals.order(length, random);
            int[] before = original.clone();
            int[] mutant = mutator(mutation, 3).mutant(original, random);
            assertTrue(Individuals.isPermutation(mutant));
            assertFalse(Arrays.equals(original, mutant));
            assertArrayEquals(before, original);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSingleGeneStays(Mutation mutation) {
        assertArrayEquals(new int[] {0}, mutator(mutation, 1).mutant(new int[] {0}, new Draws()));
    }

    @Test
    void pointMutationSwapsNeighbours() {
        assertArrayEquals(new int[] {0, 1, 3, 2, 4}, mutator(Mutation.POINT, 1).mutant(genes, new Draws(2)));
    }

    @Test
    void inversionReversesAStretch() {
        assertArrayEquals(
                new int[] {0, 4, 3, 2, 1}, mutator(Mutation.INVERSION, 1).mutant(genes, new Draws(4, 1)));
    }

    @Test
    void saltationMakesItsNumberOfSwaps() {
        assertArrayEquals(
                new int[] {4, 3, 2, 1, 0}, mutator(Mutation.SALTATION, 2).mutant(genes, new Draws(4, 0, 3, 1)));
    }

    private static Mutator mutator(Mutation mutation, int swaps) {
        return Mutator.of(GeneticSettings.DEFAULT.withMutation(mutation).withSwaps(swaps));
    }
}
