package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever goes wrong around the process, the old file stays whole and the work done is kept. */
@EnabledOnOs(OS.LINUX)
class FaultTest {
    private static final String OLD = "the layout from yesterday\n";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeInputs() throws IOException {
        shell = new Shell(folder);
        shell.write("many.txt", Inputs.endless(400));
        shell.write("old.csv", OLD);
    }

    @Test
    void ctrlCWritesTheBestLayoutInEveryFormat() throws Exception {
        // A test run in the background would pass on to its children that they are to ignore the signal. The idle
        // option brings a notice, which comes when the search begins.
        Shell.Running running = shell.startScript("exec env --default-signal=INT \"$PACKWRIGHT\" solve many.txt"
                + " --time 1000 --population 9 -o best.pwlayout -o best.png -o best.pdf");
        running.await(() -> Files.readString(running.err()).contains("--population"));

        shell.script("kill -INT " + running.process().pid()).expect(0);

        running.finish().expect(0, "400 pieces", "stopped");
        shell.run("check best.pwlayout").expect(0);
        assertTrue(Files.size(folder.resolve("best.png")) > 0 && Files.size(folder.resolve("best.pdf")) > 0);
    }

    @Test
    void aKillDuringASaveLeavesTheOldFileOrTheNewOneWhole() throws Exception {
        int copies = 100_000;
        shell.write("tiles.csv", "name,width,height,quantity\n" + "tile".repeat(50) + ",1,1," + copies + "\n");
        Shell.Running running = shell.start("solve tiles.csv --iterations 1 -o old.csv");
        running.await(() -> isSaving() || Files.size(folder.resolve("old.csv")) != OLD.length());

        running.process().destroyForcibly();

        running.finish();
        String left = shell.read("old.csv");
        assertTrue(left.equals(OLD) || left.lines().count() == copies + 1);
    }

    @Test
    void aFullDiskLeavesTheOldFileWholeAndTheOtherOutputsWritten() throws Exception {
        // A limit on the size of files fails a write halfway, as a full disk does, and needs no privileges.
        Shell.Result result = shell.script(
                "(ulimit -f 2; exec \"$PACKWRIGHT\" solve many.txt --iterations 1 -o old.csv -o -) | wc -l");

        assertEquals("402", result.expect(2, "old.csv: cannot be written").out().strip());
        assertEquals(OLD, shell.read("old.csv"));
        assertEquals(Set.of("many.txt", "old.csv"), Set.of(folder.toFile().list()));
    }

    @Test
    void aFullDiskBehindStandardOutputIsAnErrorButAClosedPipeIsNot() throws Exception {
        shell.run("inspect many.txt > /dev/full").expect(2, "standard output cannot be written");
        shell.script("\"$PACKWRIGHT\" inspect many.txt | true").expect(0);
    }

    @Test
    void anUnwritableTargetIsRefusedAndLeftWhole() throws Exception {
        Files.setPosixFilePermissions(folder.resolve("old.csv"), PosixFilePermissions.fromString("r--r--r--"));

        shell.script(Shell.OBEYING_PERMISSIONS + " \"$PACKWRIGHT\" solve many.txt --time 1000 -o old.csv")
                .expect(2, "old.csv: cannot be written");

        assertEquals(OLD, shell.read("old.csv"));
    }

    @Test
    void runningOutOfMemoryBeforeAnyLayoutEndsInAMessage() throws Exception {
        shell.write("tiles.csv", "name,width,height,quantity\ntile,7,3,1000000\n");

        shell.javaOptions("-Xmx16m").run("solve tiles.csv -o old.csv").expect(1, "out of memory", "-Xmx");

        assertEquals(OLD, shell.read("old.csv"));
    }

    @Test
    void runningOutOfMemoryInTheSearchWritesTheBestLayout() throws Exception {
        // The first generation is tiny, and the mutants of the second take 16 MB.
        shell.javaOptions("-Xmx16m")
                .run("solve many.txt --algorithm genetic --population 4 --mutants 10000 --time 1000 -o best.pwlayout")
                .expect(1, "out of memory", "the best found until then");

        shell.run("check best.pwlayout").expect(0);
    }

    private boolean isSaving() {
        return Arrays.stream(folder.toFile().listFiles())
                .anyMatch(file -> file.getName().endsWith(".tmp") && file.length() > 0);
    }
}
