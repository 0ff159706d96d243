package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderCrossoverTest {
    @Test
    void eachChildHasTheHeadOfOneParentAndTheRestInTheOrderOfTheOther() {
        List<int[]> children =
                OrderCrossover.children(new int[] {0, 1, 2, 3, 4}, new int[] {4, 2, 0, 3, 1}, new Draws(1));
        assertArrayEquals(new int[] {0, 1, 4, 2, 3}, children.get(0));
        assertArrayEquals(new int[] {4, 2, 0, 1, 3}, children.get(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 100})
    void childrenArePermutations(int length) {
        SplittableRandom random = new SplittableRandom(length);
        for (int pair = 0; pair < 50; pair++) {
            int[] mother = Individuals.order(length, random);
            int[] father = Individuals.order(length, random);
            assertTrue(OrderCrossover.children(mother, father, random).stream().allMatch(Individuals::isPermutation));
        }
    }
}
