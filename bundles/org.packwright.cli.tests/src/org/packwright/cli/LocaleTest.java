package org.packwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleTest {
    private static final List<String> OUTPUTS = List.of("out.csv", "OUT.SVG", "out.dxf");

    @TempDir
    Path folder;

    @Test
    void resultsAreTheSameInGermanRussianAndTurkish() throws Exception {
        new Shell(folder)
                .write(
                        "parts.csv",
                        "NAME,WIDTH,HEIGHT,QUANTITY\nİç raf,1200.5,300,2\nПолка,450.25,600,3\nTür,9,70,1\n");
        List<String> english = results("en", "US", "UTF-8");

        assertEquals(english, results("de", "DE", "windows-1252"));
        assertEquals(english, results("ru", "RU", "windows-1251"));
        assertEquals(english, results("tr", "TR", "ISO-8859-9"));
    }

    private List<String> results(String language, String country, String charset) throws Exception {
        Shell shell = new Shell(folder)
                .javaOptions("-XX:TieredStopAtLevel=1 -Duser.language=" + language + " -Duser.country=" + country
                        + " -Dfile.encoding=" + charset + " -Dsun.stderr.encoding=UTF-8");
        Shell.Result result = shell.run("solve parts.csv --algorithm hybrid --mutation INVERSION --iterations 3"
                + " --gap 0.5 -o - -o " + String.join(" -o ", OUTPUTS));
        List<String> results = new ArrayList<>();
        results.add(result.expect(0).out().replaceAll("# seconds \\d+(\\.\\d+)?\n", ""));
        for (String output : OUTPUTS) {
            results.add(new String(Files.readAllBytes(folder.resolve(output)), UTF_8));
        }
        return results;
    }
}
