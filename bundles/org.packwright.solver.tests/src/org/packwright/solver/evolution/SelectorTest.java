package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.Selection;

class SelectorTest {
    private static final List<Individual> POOL = Individuals.withFitness(0.5, 0.9, 0.1, 0.7, 0.3);

    @ParameterizedTest
    @EnumSource
    void selectsAsManyMembersAsAskedAndFavoursTheFit(Selection selection) {
        SplittableRandom random = new SplittableRandom(1);
        List<Individual> pool = Individuals.random(600, random);
        List<Individual> survivors = selector(selection, 100).select(pool, 200, random);
        assertEquals(200, survivors.size());
        assertTrue(pool.containsAll(survivors));
        assertTrue(meanFitness(survivors) > meanFitness(pool) + 0.1);
    }

    @Test
    void eliteSelectionTakesTheBestAndThenThoseDrawn() {
        List<Individual> survivors = selector(Selection.ELITE, 2).select(POOL, 3, new Draws(2));
        assertEquals(List.of(0.9, 0.7, 0.1), Individuals.fitnesses(survivors));
    }

    @Test
    void aTournamentGoesToTheBetterOfTheTwoDrawn() {
        List<Individual> survivors = selector(Selection.TOURNAMENT, 1).select(POOL, 2, new Draws(4, 2, 2, 0));
        assertEquals(List.of(0.3, 0.5), Individuals.fitnesses(survivors));
    }

    private static Selector selector(Selection selection, int elite) {
        return Selector.of(
                GeneticSettings.DEFAULT.withPopulation(200).withElite(elite).withSelection(selection));
    }

    private static double meanFitness(List<Individual> individuals) {
        return individuals.stream().mapToDouble(Individual::fitness).average().orElseThrow();
    }
}
