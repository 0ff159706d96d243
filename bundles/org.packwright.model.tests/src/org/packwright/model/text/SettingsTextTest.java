package org.packwright.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;

class SettingsTextTest {
    @Test
    void settingsSurviveBeingText() {
        SolverSettings settings = SolverSettings.DEFAULT
                .withSeconds(0.25)
                .withIterations(7L)
                .withTarget(0.9)
                .withSeed(Long.MIN_VALUE)
                .withThreads(3);
        assertEquals(settings, SettingsText.of(settings).toSettings());
    }

    @Test
    void reportsEveryInvalidOptionByItsKey() {
        SettingsText text = SettingsText.of(SolverSettings.DEFAULT)
                .with(SolverOption.TIME, "soon")
                .with(SolverOption.ITERATIONS, "1.5")
                .with(SolverOption.TARGET, "95");
        assertEquals(
                List.of("time", "iterations", "target"),
                text.errors().stream().map(InvalidValueException::field).toList());
        assertThrows(InvalidValueException.class, text::toSettings);
    }

    @Test
    void iterationsAloneLiftTheDefaultTimeLimit() {
        assertEquals(10, SolverSettings.DEFAULT.timeLimit());
        assertEquals(
                Double.POSITIVE_INFINITY,
                SolverSettings.DEFAULT.withIterations(5L).timeLimit());
        assertEquals(
                2, SolverSettings.DEFAULT.withIterations(5L).withSeconds(2.0).timeLimit());
    }
}
