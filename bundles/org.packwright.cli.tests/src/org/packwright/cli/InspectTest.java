package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
    private static final String HEADER = "name,width,height,quantity,rotate,material\n";

    @TempDir
    Path folder;

    @Test
    void theImportOptionsSettleHowAFileIsRead() throws Exception {
        Files.write(
                folder.resolve("parts.csv"), "2;Полка;1,200;30;Дуб\n1;Дверь;2,5;40;Ясень\n".getBytes("windows-1251"));
        Shell shell = new Shell(folder);
        shell.write("material", "Дуб");

        Shell.Result result = shell.run("inspect parts.csv --encoding windows-1251 --decimal comma"
                + " --columns quantity,name,width,height,material --material \"$(cat material)\"");

        assertEquals(HEADER + "Полка,1.2,30,2,,Дуб\n", result.expect(0).out().replace("\r", ""));
    }

    @Test
    void savesTheSetInTheUnitAskedFor() throws Exception {
        Shell shell = new Shell(folder);
        shell.write("parts.csv", "name,width,height\nshelf,2 in,10 mm\n");

        shell.run("inspect parts.csv --unit mm -o parts.pwset").expect(0);

        assertEquals(
                HEADER + "shelf,50.8,10,1,,\n",
                shell.run("inspect parts.pwset").expect(0).out().replace("\r", ""));
    }
}
