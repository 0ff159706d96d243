package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.MutantChoice;

class MutantPickerTest {
    private static final List<Individual> POOL = Individuals.withFitness(0.5, 0.9, 0.1, 0.7);

    @ParameterizedTest
    @EnumSource
    void picksAsManyMembersAsAskedAndNoneTwiceBeforeAllOnce(MutantChoice choice) {
        for (int count = 1; count < 10; count++) {
            List<Individual> picked = picker(choice).pick(POOL, count, new SplittableRandom(count));
            assertEquals(count, picked.size());
            assertTrue(POOL.containsAll(picked));
            assertEquals(Math.min(count, POOL.size()), Set.copyOf(picked).size());
        }
    }

    @Test
    void bestPicksTheFittest() {
        assertEquals(List.of(0.9, 0.7), pickTwo(MutantChoice.BEST, new Draws()));
    }

    @Test
    void worstPicksTheLeastFit() {
        assertEquals(List.of(0.1, 0.5), pickTwo(MutantChoice.WORST, new Draws()));
    }

    @Test
    void randomPicksThoseDrawn() {
        assertEquals(List.of(0.1, 0.7), pickTwo(MutantChoice.RANDOM, new Draws(2, 2, 0, 0)));
    }

    private static List<Double> pickTwo(MutantChoice choice, Draws draws) {
        return Individuals.fitnesses(picker(choice).pick(POOL, 2, draws));
    }

    private static MutantPicker picker(MutantChoice choice) {
        return MutantPicker.of(GeneticSettings.DEFAULT.withMutantChoice(choice));
    }
}
