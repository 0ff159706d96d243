package org.packwright.ui.editor.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.ui.editor.EditorDriver;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class GeneratorTest {
    @Test
    void aCutUpHasExactlyTheAreaOfItsBoxDownToUnitSquares() {
        Random random = new Random(1);
        for (int seed = 0; seed < 200; seed++) {
            int width = random.nextInt(1, 13);
            int height = random.nextInt(1, 13);
            CutUp recipe = new CutUp(random.nextInt(width * height) + 1, width, height, seed);
            Problem problem = Problem.of(recipe.pieces());

            assertEquals(recipe.count(), problem.copies());
            assertEquals(BigDecimal.valueOf(width * height), problem.pieceArea());
            assertEquals(problem.pieces(), recipe.pieces());
        }
    }

    @Test
    void aSmallCutUpPacksWithoutWaste() throws NoLayoutException {
        Problem problem = Problem.of(new CutUp(6, 30, 20, 1).pieces());

        assertEquals(
                1,
                Solver.solve(problem, SolverSettings.DEFAULT.withIterations(1000L))
                        .efficiency());
    }

    @Test
    void theDialogExplainsABadRangeAndOpensTheSet() {
        Dialogs.use(() -> Ui.execute("org.packwright.ui.editor.newRandomSet"), dialog -> {
            EditorDriver.set(dialog, "count", "200");
            EditorDriver.set(dialog, "max-side", "9");
            assertTrue(Widgets.text(dialog).contains("Max side must be from 10 to"));
            assertFalse(dialog.getDefaultButton().isEnabled());
            EditorDriver.set(dialog, "max-side", "12");
            Widgets.press(dialog, "Create");
        });
        Ui.waitForJobs();

        List<Piece> pieces = EditorDriver.active().problem().pieces();
        assertEquals(new RandomSet(200, 10, 12, 1).pieces(), pieces);
        assertEquals(
                Set.of(10, 11, 12),
                pieces.stream().map(piece -> piece.width().intValue()).collect(Collectors.toSet()));
    }
}
