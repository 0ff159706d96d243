package org.packwright.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.GeneticSettings.Pairing;

class MatchmakerTest {
    private static final Individual PARENT = Individuals.of(0.8, 0, 1, 2, 3);
    private static final Individual CLONE = Individuals.of(0.8, 0, 1, 2, 3);
    private static final Individual NEAR = Individuals.of(0.5, 0, 1, 3, 2);
    private static final Individual AS_FIT = Individuals.of(0.82, 0, 2, 3, 1);
    private static final Individual FAR = Individuals.of(0.7, 3, 2, 1, 0);
    private static final List<Individual> POPULATION = List.of(PARENT, CLONE, NEAR, AS_FIT, FAR);

    @ParameterizedTest
    @EnumSource
    void thePartnerIsAnotherMember(Pairing pairing) {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 2; size < 12; size++) {
            List<Individual> population = Individuals.random(size, random);
            for (int parent = 0; parent < size; parent++) {
                Individual partner = matchmaker(pairing).partner(population, parent, random);
                assertTrue(population.contains(partner));
                assertNotSame(population.get(parent), partner);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void withNoChoiceACloneOrTheParentWillDo(Pairing pairing) {
        assertSame(CLONE, matchmaker(pairing).partner(List.of(PARENT, CLONE), 0, new SplittableRandom(1)));
        assertSame(PARENT, matchmaker(pairing).partner(List.of(PARENT), 0, new SplittableRandom(1)));
    }

    @Test
    void panmixiaTakesTheOneDrawnFromTheOthers() {
        assertSame(AS_FIT, matchmaker(Pairing.PANMIXIA).partner(POPULATION, 0, new Draws(2)));
    }

    @Test
    void inbreedingTakesTheNearestThatIsNoClone() {
        assertSame(NEAR, matchmaker(Pairing.INBREEDING).partner(POPULATION, 0, new Draws(0)));
    }

    @Test
    void outbreedingTakesTheFarthest() {
        assertSame(FAR, matchmaker(Pairing.OUTBREEDING).partner(POPULATION, 0, new Draws(0)));
    }

    @Test
    void assortativePairingTakesTheNearestFitnessThatIsNoClone() {
        assertSame(AS_FIT, matchmaker(Pairing.ASSORTATIVE).partner(POPULATION, 0, new Draws(0)));
    }

    private static Matchmaker matchmaker(Pairing pairing) {
        return Matchmaker.of(GeneticSettings.DEFAULT.withPairing(pairing));
    }
}
