package org.packwright.io.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.experiment.Series.Level;
import org.packwright.model.experiment.Milestone;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;

class PlotTest {
    private final Results results = SampleResults.named("hybrid");

    @Test
    void aRunThatHasEndedKeepsItsLastValueInTheBand() {
        Plot plot = Plot.of(results, Abscissa.ITERATIONS);
        assertEquals(
                List.of("0.0: 0.60 0.65 0.70", "2.0: 0.60 0.70 0.80", "4.0: 0.80 0.85 0.90", "10.0: 0.80 0.85 0.90"),
                plot.series().get(0).levels().stream().map(PlotTest::text).toList());
        assertEquals(List.of(), plot.series().get(1).levels());
        assertEquals(List.of(0.9), plot.targets());
    }

    @Test
    void theCurveBeginsWhenEveryRunHasALayout() {
        Series series = Plot.of(results, Abscissa.SECONDS).series().get(0);
        assertEquals(Optional.empty(), series.at(0.15));
        assertEquals("0.4: 0.60 0.70 0.80", text(series.at(0.45).orElseThrow()));
    }

    @Test
    void manyImprovementsAreThinnedToWhatCanBeSeen() {
        List<Milestone> improvements = IntStream.rangeClosed(0, 50_000)
                .mapToObj(step -> new Milestone(step, step, step / 1e5))
                .toList();
        Outcome outcome = results.outcomes().get(1).withUnderWay(improvements);
        List<Level> levels = Plot.of(results.with(1, outcome), Abscissa.ITERATIONS)
                .series()
                .get(1)
                .underWay();
        assertTrue(levels.size() <= 1002);
        assertEquals(0.5, levels.get(levels.size() - 1).mean());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0     | 1873  | 1     | 0 500 1000 1500 2000
                    0     | 3     | 1     | 0 1 2 3
                    0     | 0     | 1     | 0 1
                    0.883 | 0.96  | 0.001 | 0.88 0.89 0.90 0.91 0.92 0.93 0.94 0.95 0.96
                    0.999 | 1     | 0.001 | 0.999 1.000
                    """)
    void ticksAreRound(double low, double high, double leastStep, String ticks) {
        assertEquals(
                ticks,
                Axis.covering(low, high, leastStep).ticks().stream()
                        .map(BigDecimal::toPlainString)
                        .collect(Collectors.joining(" ")));
    }

    private static String text(Level level) {
        return String.format(Locale.ROOT, "%.1f: %.2f %.2f %.2f", level.x(), level.least(), level.mean(), level.best());
    }
}
