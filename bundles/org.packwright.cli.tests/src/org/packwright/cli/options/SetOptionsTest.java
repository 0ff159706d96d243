package org.packwright.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.packwright.cli.terminal.Terminal;
import org.packwright.model.Goal;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.Unit;
import picocli.CommandLine;

class SetOptionsTest {
    private static final PieceSet SET = PieceSet.of(Problem.of(List.of(Piece.of(3, 2))));
    private static final InputOptions INPUT = new InputOptions(new Terminal());

    @Test
    void aCopyChangesOnlyWhatIsNamed() throws Exception {
        SetOptions options = new SetOptions();
        new CommandLine(options).parseArgs("--rotate", "--kerf", "2", "--sheet", "9x9", "--seed", "7", "--time", "3");
        PieceSet given = options.applyTo(SET, INPUT);

        PieceSet varied =
                options.with(Map.of("rotate", "false", "gap", "1", "seed", "8")).applyTo(SET, INPUT);

        assertEquals(given.problem().withRotate(false).withGap(BigDecimal.ONE), varied.problem());
        assertEquals(given.settings().withSeed(8), varied.settings());
        assertEquals(given, options.applyTo(SET, INPUT));
    }

    @Test
    void aSetOfBareNumbersTakesOnTheUnitOfItsOptions() throws Exception {
        SetOptions options = new SetOptions();
        new CommandLine(options).parseArgs("--kerf", "3mm", "--sheet", "2x1m");

        Problem problem = options.applyTo(SET, INPUT).problem();

        assertEquals(Unit.MILLIMETRE, problem.unit());
        assertEquals(
                new BigDecimal(2000),
                ((Goal.Sheets) problem.goal()).stock().get(0).width());
    }
}
