package org.packwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.SolverOption;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.Solver;
import org.packwright.ui.Ids;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class SettingsTest {
    @Test
    void onlyTheFieldsOfTheGoalAreOfferedAndTheOthersKeepTheirText() {
        EditorDriver set = EditorDriver.open(Piece.of(3, 2)).set("max-width", "oops");
        assertFalse(set.offers("strip-width"));

        set.set("goal", "Strip");
        assertFalse(set.offers("max-width"));
        assertTrue(set.labels().contains("Strip width is missing"));
        set.set("strip-width", "10");
        assertEquals(new Goal.Strip(BigDecimal.TEN), set.problem().goal());

        assertEquals("oops", set.set("goal", "Smallest box").textOf("max-width"));
    }

    @Test
    void everyAlgorithmIsOfferedWithItsOwnOptions() {
        EditorDriver set = EditorDriver.open(Piece.of(3, 2));
        set.set("algorithm", "genetic").set("mutation", "saltation").set("selection", "elite");

        for (AlgorithmInfo algorithm : Solver.algorithms()) {
            set.set("algorithm", algorithm.id());
            assertEquals(algorithm.id(), set.editor().snapshot().settings().algorithm());
            for (SolverOption option : SolverOption.all()) {
                boolean obeyed = SolverOption.COMMON.contains(option)
                        || algorithm.optionKeys().contains(option.key());
                assertEquals(obeyed, set.offers(option.key()), algorithm.id() + " " + option.key());
            }
        }
    }

    @Test
    void anInvalidSettingIsExplainedAtItsFieldAndStopsSolve() {
        EditorDriver set = EditorDriver.open(Piece.of(3, 2));
        assertRefused(set, "max-width", "0", "Max width must be above 0, but is 0");
        assertRefused(set, "gap", "-1", "Gap must be 0 or more, but is -1");

        set.turnTo("Solver").set("algorithm", "genetic").set("selection", "elite");
        assertRefused(set, "target", "1.5", "Target must be above 0 and at most 1, but is 1.5");
        assertRefused(set, "time", "soon", "Time limit must be a number, but is \"soon\"");
        assertRefused(set, "population", "0", "Population must be");
        assertRefused(set, "mutants", "0", "Mutants must be");
        set.set("population", "20");
        assertRefused(set, "pairs", "21", "Pairs must be");
        assertRefused(set, "elite", "21", "Elite must be");
    }

    @Test
    void anInvalidOptionOfAnotherAlgorithmDoesNotStopSolve() {
        EditorDriver set = EditorDriver.open(Piece.of(3, 2));
        set.set("algorithm", "genetic").set("population", "0").set("algorithm", "auto");

        assertTrue(set.editor().canSolve());
        assertEquals(SolverSettings.DEFAULT, set.editor().snapshot().settings());
    }

    @Test
    void stockIsTypedUndoneAndSavedWithTheSet(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("cabinet.pwset");
        EditorDriver set = EditorDriver.open(file, Piece.of(3, 2)).set("goal", "Stock sheets");
        assertFalse(set.editor().canSolve());

        set.type("full\t2440\t1220\t\t39.9\nrest\t600\t500\t1\t\t\tyes\n")
                .goTo(0, 0)
                .run("deleteRows")
                .edit("undo");
        set.set("guillotine", "true").save();
        set.close();

        EditorDriver reopened = EditorDriver.open(file).turnTo("Stock");
        assertEquals(List.of("full|2440|1220||39.9||", "rest|600|500|1|||yes"), reopened.rows());
        assertTrue(((Goal.Sheets) reopened.problem().goal()).guillotine());

        reopened.turnTo("Solver").set("algorithm", "genetic");
        assertTrue(reopened.labels().contains("packs only a box or a strip"), reopened.labels());
        assertFalse(reopened.editor().canSolve());
    }

    private static void assertRefused(EditorDriver set, String key, String text, String message) {
        set.set(key, text);
        assertTrue(set.labels().contains(message), set.labels());
        assertFalse(Ui.isEnabled(Ids.SOLVE));

        set.set(key, "");
        assertFalse(set.labels().contains(message));
        assertTrue(Ui.isEnabled(Ids.SOLVE));
    }
}
