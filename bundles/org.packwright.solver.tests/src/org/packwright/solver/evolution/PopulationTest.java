package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PopulationTest {
    private final Population population = new Population(List.of(
            Individuals.of(0.4, 1, 0, 2),
            Individuals.of(0.9, 0, 1, 2),
            Individuals.of(0.9, 0, 1, 2),
            Individuals.of(0.9, 0, 1, 2),
            Individuals.of(0.9, 2, 1, 0)));

    @Test
    void clonesPastTheLimitAreReplacedButTheBestStays() {
        population.replaceClones(0.5, PopulationTest::newcomers);
        assertEquals(List.of(0.9, 0.9, 0.6, 0.6, 0.4), Individuals.fitnesses(population.members()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1})
    void clonesWithinTheLimitStay(double limit) {
        population.replaceClones(limit, PopulationTest::newcomers);
        assertEquals(List.of(0.9, 0.9, 0.9, 0.9, 0.4), Individuals.fitnesses(population.members()));
    }

    @Test
    void injectionReplacesTheWorst() {
        population.replaceWorst(newcomers(2));
        assertEquals(List.of(0.9, 0.9, 0.9, 0.6, 0.6), Individuals.fitnesses(population.members()));
    }

    private static List<Individual> newcomers(int count) {
        return Collections.nCopies(count, Individuals.of(0.6, 2, 0, 1));
    }
}
