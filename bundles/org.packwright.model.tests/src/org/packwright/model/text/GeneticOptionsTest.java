package org.packwright.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.GeneticSettings;
import org.packwright.model.SolverSettings;

class GeneticOptionsTest {
    private static final SettingsText BLANK = new SettingsText(Map.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    population  | 0    | population must be above 0 and at most 10000, but is 0
                    population  | many | population must be a number, but is "many"
                    mutants     | -1   | mutants must be above 0 and at most 10000, but is -1
                    pairs       | 0    | pairs must be from 1 to the population, 12, but is 0
                    pairs       | 13   | pairs must be from 1 to the population, 12, but is 13
                    elite       | 13   | elite must be from 1 to the population, 12, but is 13
                    inject      | 13   | inject must be from 0 to the population, 12, but is 13
                    swaps       | 1.5  | swaps must be a whole number, but is "1.5"
                    clone-limit | 0    | clone-limit must be above 0 and at most 1, but is 0
                    selection   | lot  | selection must be one of elite, tournament, but is "lot"
                    """)
    void eachInvalidSettingHasItsOwnMessage(String key, String text, String message) {
        SettingsText texts = BLANK.with(GeneticOptions.POPULATION, "12")
                .with(SolverOption.ofKey(key).orElseThrow(), text);
        assertEquals(
                List.of(message),
                texts.errors().stream().map(Exception::getMessage).toList());
        assertEquals(key, texts.errors().get(0).field());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 1000})
    void countsThatAreNotGivenFollowThePopulation(int population) {
        GeneticSettings genetic = SettingsText.of(SolverSettings.DEFAULT)
                .with(GeneticOptions.POPULATION, Integer.toString(population))
                .toSettings()
                .genetic();
        assertEquals(Math.max(1, population / 2), genetic.pairs());
        assertEquals(population, genetic.mutants());
        assertNull(genetic.givenElite());
    }

    @Test
    void bothRemediesCanBeSwitchedOff() {
        SettingsText texts = BLANK.with(GeneticOptions.INJECT, "off").with(GeneticOptions.CLONE_LIMIT, "Off");
        assertEquals(
                GeneticSettings.DEFAULT.withInject(0).withCloneLimit(1),
                texts.toSettings().genetic());
    }

    @Test
    void everySettingSurvivesBeingWrittenAndRead() {
        List<String> values =
                List.of("9", "2", "inbreeding", "3", "worst", "point", "4", "tournament", "5", "0.6", "7", "8");
        SettingsText texts = BLANK;
        for (int index = 0; index < values.size(); index++) {
            texts = texts.with(GeneticOptions.ALL.get(index), values.get(index));
        }
        SettingsText written = SettingsText.of(texts.toSettings());
        assertEquals(values, GeneticOptions.ALL.stream().map(written::get).toList());
    }

    @Test
    void theEliteAppliesOnlyToItsSelection() {
        assertTrue(GeneticOptions.applies(GeneticOptions.ELITE, BLANK));
        assertFalse(GeneticOptions.applies(GeneticOptions.ELITE, BLANK.with(GeneticOptions.SELECTION, "tournament")));
    }
}
