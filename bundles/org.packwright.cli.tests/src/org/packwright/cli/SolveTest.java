package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveTest {
    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("three.txt", Inputs.THREE);
    }

    @Test
    void printsTheLayoutOnStandardOutputAndTheSummaryOnStandardError() throws Exception {
        Shell.Result result = shell.run("solve - < three.txt").expect(0, "3 pieces", "optimal");

        List<String> lines = result.out().lines().toList();
        assertEquals(5, lines.size(), result.out());
        assertTrue(lines.get(0).endsWith(" 3 2")
                && lines.get(1).endsWith(" 3 1")
                && lines.get(2).endsWith(" 1 3"));
        assertTrue(lines.get(3).startsWith("# efficiency 1") && lines.get(4).startsWith("# seconds "), result.out());
        assertFalse(result.err().contains("\r"), "no progress line without a terminal");
    }

    @Test
    void writesEveryOutputAndPrintsNothing() throws Exception {
        assertEquals(
                "",
                shell.run("solve three.txt -o a.svg -o a.csv -o a.pwlayout")
                        .expect(0)
                        .out());

        assertTrue(shell.read("a.svg").contains("<svg"));
        assertTrue(shell.read("a.csv").startsWith("name,sheet,sheet_width,sheet_height,x,y,width,height,rotated"));
        assertTrue(shell.run("check a.pwlayout").expect(0).out().contains("valid"));
        assertEquals(
                shell.read("a.csv"),
                shell.run("export a.pwlayout --format csv").expect(0).out());
    }

    @Test
    void keepsTheGapAndTheMarginInAStrip() throws Exception {
        shell.write("two.txt", "0.1 1\n0.2 1\n");

        shell.run("solve two.txt --strip-width 1.425 --kerf 1/8 --trim 0.5 --time 1")
                .expect(0, "1.425 × 2,");
    }

    @Test
    void optionsOverrideASavedSetAndLeaveTheRest() throws Exception {
        shell.write("long.txt", "10 2\n");
        shell.run("solve long.txt --rotate --max-width 5 -o saved.pwlayout").expect(0, "2 × 10");

        shell.run("solve saved.pwlayout --margin 1").expect(0, "4 × 12");
        shell.run("solve saved.pwlayout --no-rotate").expect(3);
    }

    @Test
    void namesEveryPieceThatCannotFit() throws Exception {
        shell.write("parts.csv", "name,width,height\nbeam,70,10\nblock,10,10\npost,10,90\n");

        Shell.Result result =
                shell.run("solve parts.csv --max-width 64 --max-height 64").expect(3, "beam", "post");

        assertEquals("", result.out());
    }

    @Test
    void writesAPartialPlanWhenStockRunsOut() throws Exception {
        shell.write("parts.csv", "name,width,height,quantity\nshelf,10,5,3\n");

        Shell.Result result = shell.run("solve parts.csv --sheet 10x10:1 --guillotine --format csv")
                .expect(3, "unplaced: shelf");

        assertEquals(
                2,
                result.out().lines().filter(row -> row.startsWith("shelf,1,")).count(),
                result.out());
        assertEquals(
                1, result.out().lines().filter(row -> row.startsWith("shelf,,")).count(), result.out());
    }

    @Test
    void suggestsRotationForAPieceThatFitsOnlyTurned() throws Exception {
        shell.write("long.txt", "2000 400\n");

        shell.run("solve long.txt --sheet 1220x2440").expect(3, "unless --rotate is given");
    }

    @Test
    void cutsEachMaterialFromItsOwnStockAndOffcutsFirst() throws Exception {
        shell.write("parts.csv", "name,width,height,material\na,50,50,Oak\nb,50,50,Ash\n");
        shell.write("stock.csv", "width,height,material,price\n100,50,Oak,30\n");

        shell.run("solve parts.csv --stock stock.csv --sheet 100x50:price=12.5:material=Ash"
                        + " --offcut 55x55:material=Oak --iterations 5")
                .expect(0, "1 offcut of 55 × 55, Oak", "1 sheet of 100 × 50, Ash", "cost 12.50");
    }

    @Test
    void tellsOfMixedMaterialsAndOptionsWithoutEffect() throws Exception {
        shell.write("parts.csv", "name,width,height,material\na,5,5,Oak\nb,5,5,Ash\n");

        shell.run("solve parts.csv --population 9")
                .expect(0, "2 materials are packed together", "--population has no effect");
    }

    @Test
    void aMissedTargetIsStillASuccess() throws Exception {
        shell.write("many.txt", Inputs.endless(20));

        shell.run("solve many.txt --algorithm genetic --population 8 --mutation saltation --swaps 2 --target 1"
                        + " --iterations 3")
                .expect(0, "iteration limit");
    }

    @Test
    void showsProgressOnATerminalAndWipesIt() throws Exception {
        shell.write("many.txt", Inputs.endless(40));
        Shell.Running running = shell.javaOptions("-Dpackwright.terminal=true").start("solve many.txt --time 100");

        running.await(() -> Files.readString(running.err()).contains(" of 100 s, efficiency "));
        running.process().destroy();

        String err = running.finish().expect(0).err();
        assertTrue(err.substring(err.lastIndexOf('\r') + 1).startsWith("40 pieces"), err);
    }
}
