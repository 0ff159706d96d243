package org.packwright.ui.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.packwright.io.experiment.Abscissa;
import org.packwright.io.experiment.Plot;
import org.packwright.io.experiment.Series;
import org.packwright.io.experiment.Series.Level;
import org.packwright.io.experiment.Statistic;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.ui.Editors;
import org.packwright.ui.Ids;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class TestPerspectiveTest {
    private static final Problem PROBLEM = Problem.of(IntStream.range(0, 12)
            .mapToObj(index -> Piece.of(11 + 7 * index, 97 - 5 * index))
            .toList());

    private Control controls;
    private Control results;

    @BeforeEach
    void openASetAndRemoveAllConfigurations() {
        Editors.openSet(Ui.page(), "twelve", PieceSet.of(PROBLEM));
        Editors.showPerspective(Ui.page(), Ids.TEST_PERSPECTIVE);
        controls = Widgets.of(Ui.showView(ConfigurationsView.ID));
        results = Widgets.of(Ui.showView(TestView.ID));
        while (!configurations().isEmpty()) {
            Widgets.press(controls, "Remove");
        }
    }

    @Test
    void twoConfigurationsArePlottedAndTabled() throws NoLayoutException {
        fillIn("Add…", "Algorithm", "genetic", "Time limit", "", "Iterations", "20", "Target", "0.99");
        fillIn("Duplicate…", "Algorithm", "descent");
        start(3);
        Ui.waitUntil("the experiment ends", () -> Widgets.text(results).contains("twelve: 6 runs finished"));

        assertEquals(List.of("genetic", "descent"), statistic("Configuration"));
        assertEquals(List.of("0 of 3", "0 of 3"), statistic("Target met"));
        assertEquals(List.of(0.99), plot().targets());
        for (int row = 0; row < 2; row++) {
            Series series = plot().series().get(row);
            DoubleSummaryStatistics expected = solveThreeTimes(series.name());
            Level last = series.levels().get(series.levels().size() - 1);
            assertEquals(20, last.x());
            assertEquals(expected.getMin(), last.least(), 1e-9);
            assertEquals(expected.getAverage(), last.mean(), 1e-9);
            assertEquals(expected.getMax(), last.best(), 1e-9);
            assertEquals(
                    Statistic.fitness(expected.getAverage()), statistic("Mean").get(row));
            assertEquals(
                    statistic("Best").get(row),
                    Readout.of(plot(), 20).rows().get(row + 1).figures().get(2));
        }

        Widgets.press(results, "Seconds");
        assertEquals(Abscissa.SECONDS, plot().abscissa());
        Widgets.doubleClick(Widgets.first(results, Table.class), 1);
        assertEquals("twelve by descent", Ui.page().getActiveEditor().getTitle());
    }

    @Test
    void thePlotIsLiveAndStoppingKeepsTheFinishedRuns() {
        fillIn("Add…", "Name", "short", "Time limit", "", "Iterations", "2");
        fillIn("Add…", "Name", "long", "Time limit", "600", "Iterations", "");
        start(2);
        Ui.waitUntil(
                "the second run is drawn",
                () -> !plot().series().get(1).underWay().isEmpty());

        Widgets.press(controls, "Stop");

        Ui.waitUntil("the experiment stops", () -> Widgets.text(results).contains("stopped after 1 of 4 runs"));
        assertEquals(List.of("1", "0"), statistic("Runs"));
    }

    @Test
    void anInvalidSettingShowsAtItsFieldAndHoldsBackOk() {
        Dialogs.use(() -> Widgets.press(controls, "Add…"), shell -> {
            type(shell, "Pairs", "41");
            assertTrue(Widgets.text(shell).contains("Pairs must be from 1 to the population, 40, but is 41"));
            assertFalse(shell.getDefaultButton().isEnabled());
            Widgets.press(shell, "Cancel");
        });
        assertEquals(List.of(), configurations());
    }

    @Test
    void aSetThatAConfigurationCannotPackIsObjectedToBeforeTheStart() {
        fillIn("Add…");
        Goal sheets = new Goal.Sheets(List.of(Stock.of(BigDecimal.TEN, BigDecimal.TEN)), false);

        Editors.openSet(Ui.page(), "panels", PieceSet.of(PROBLEM.withGoal(sheets)));
        Editors.showPerspective(Ui.page(), Ids.TEST_PERSPECTIVE);

        Ui.waitUntil("the objection shows", () -> Widgets.text(controls).contains("packs only a box or a strip"));
    }

    @Test
    void noTwoConfigurationsShareAName() {
        fillIn("Add…");
        fillIn("Duplicate…");
        fillIn("Duplicate…");
        fillIn("Edit…", "Population", "9");
        assertEquals(List.of("hybrid", "hybrid (2)", "hybrid (3)"), configurations());
        assertTrue(Widgets.text(controls).contains("population\u00A09"));
    }

    @Test
    void theLinkChoosesTheExampleAndStaysInThePerspective() {
        Widgets.first(controls, Link.class).notifyListeners(SWT.Selection, null);
        assertEquals("random-30.txt", Widgets.first(controls, Combo.class).getText());
        assertEquals(Ids.TEST_PERSPECTIVE, Ui.page().getPerspective().getId());
    }

    private void fillIn(String button, String... labelsAndTexts) {
        Dialogs.use(() -> Widgets.press(controls, button), shell -> {
            for (int index = 0; index < labelsAndTexts.length; index += 2) {
                type(shell, labelsAndTexts[index], labelsAndTexts[index + 1]);
            }
            Widgets.press(shell, "OK");
        });
    }

    /** A field comes right after its label. */
    private static void type(Shell dialog, String label, String text) {
        Control field = Widgets.all(dialog, Control.class).stream()
                .dropWhile(control ->
                        !(control instanceof Label named && named.getText().equals(label)))
                .filter(control -> control instanceof Text || control instanceof Combo)
                .findFirst()
                .orElseThrow();
        if (field instanceof Combo combo) {
            combo.select(combo.indexOf(text));
            combo.notifyListeners(SWT.Selection, null);
        } else {
            ((Text) field).setText(text);
        }
    }

    private void start(int runs) {
        Widgets.first(controls, Spinner.class).setSelection(runs);
        Widgets.press(controls, "Start");
    }

    private List<String> configurations() {
        return Widgets.column(Widgets.first(controls, Table.class), "Configuration");
    }

    private List<String> statistic(String heading) {
        return Widgets.column(Widgets.first(results, Table.class), heading);
    }

    private Plot plot() {
        return Widgets.first(results, PlotCanvas.class).plot().orElseThrow();
    }

    private static DoubleSummaryStatistics solveThreeTimes(String algorithm) throws NoLayoutException {
        DoubleSummaryStatistics efficiencies = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= 3; seed++) {
            SolverSettings settings = SolverSettings.DEFAULT
                    .withAlgorithm(algorithm)
                    .withIterations(20L)
                    .withSeed(seed);
            efficiencies.accept(Solver.solve(PROBLEM, settings).efficiency());
        }
        return efficiencies;
    }
}
