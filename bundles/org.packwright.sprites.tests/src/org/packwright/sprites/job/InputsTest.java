package org.packwright.sprites.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.BadFileException;
import org.packwright.model.SolverSettings;
import org.packwright.sprites.image.RawPng;

/** Which files are taken, under what names, and that none comes to harm. */
class InputsTest {
    private Workshop workshop;

    @BeforeEach
    void open(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 40})
    void defaultOutputIsTheSameForAnyOrderAndThreadCount(int count) throws Exception {
        Random random = new Random(count);
        List<String> inputs = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            workshop.add(index + ".png", 16, index < 3 ? 16 : 4 + random.nextInt(30));
            inputs.add("in/" + index + ".png");
        }
        workshop.inputs = inputs;
        for (int threads = 1; threads <= 2; threads++) {
            Files.createDirectory(workshop.path("out" + threads));
            workshop.settings = SolverSettings.DEFAULT.withThreads(threads);
            workshop.run("out" + threads + "/a.png", "out" + threads + "/a.json");
            Collections.reverse(inputs);
        }

        assertEquals(-1, Files.mismatch(workshop.path("out1/a.png"), workshop.path("out2/a.png")));
        assertEquals(workshop.text("out1/a.json"), workshop.text("out2/a.json"));
    }

    @Test
    void foldersAreSearchedDeeplyPastHiddenAndOtherFiles() throws Exception {
        for (String name : List.of("A.PNG", "ui/ok.png", ".git/x.png", "._A.PNG", "notes.txt")) {
            workshop.add(name, 2, 2);
        }
        Files.createSymbolicLink(workshop.path("in/ui/loop"), workshop.path("in"));
        workshop.inputs = List.of("in/ui/ok.png", "in", "in/");

        assertEquals(List.of("A.PNG", "ui/ok.png"), Workshop.names(workshop.run("a.png")));
    }

    @Test
    void onlyClashingNamesTakeOnTheirFolders() throws Exception {
        for (String name : List.of("dark/ok.png", "light/ok.png", "light/sun.png")) {
            workshop.add(name, 2, 2);
        }
        workshop.inputs = List.of("in/light", "in/dark");

        assertEquals(List.of("dark/ok.png", "light/ok.png", "sun.png"), Workshop.names(workshop.run("a.png")));
    }

    @Test
    void allFaultsAreNamedInOneRun() throws IOException {
        workshop.add("fine.png", 4, 4);
        workshop.add("wide.png", 70, 4);
        Files.write(workshop.path("in/empty.gif"), new byte[0]);
        Files.writeString(workshop.path("in/text.jpg"), "no picture here");
        Files.write(workshop.path("in/huge.png"), new RawPng(60_000, 60_000, 8, 6).withRow("00"));
        workshop.inputs = List.of("in", "missing.png");
        workshop.goal = Workshop.cap(64, 64);

        BadFileException refusal = assertThrows(BadFileException.class, () -> workshop.run("a.png"));

        assertEquals(
                List.of("empty.gif", "huge.png", "text.jpg", "wide.png", "missing.png"),
                refusal.faults().stream()
                        .map(fault -> Path.of(fault.file()).getFileName().toString())
                        .toList());
        assertFalse(Files.exists(workshop.path("a.png")));
    }

    @Test
    void anEmptyFolderIsAFault() throws IOException {
        Files.createDirectory(workshop.path("in"));

        assertTrue(assertThrows(BadFileException.class, () -> workshop.run("a.png"))
                .getMessage()
                .contains("no PNG"));
    }

    @Test
    void pagesInTheInputFolderAreNotTakenAsInputs() throws Exception {
        workshop.add("a.png", 8, 8);
        workshop.add("b.png", 8, 8);
        workshop.goal = Workshop.cap(8, 8);
        List<String> names = Workshop.names(workshop.run("in/atlas.png"));

        assertEquals(names, Workshop.names(workshop.run("in/atlas.png")));
        assertEquals(List.of(), workshop.notices);
        assertEquals(names, Workshop.names(workshop.run("other.png")));

        workshop.inputs = List.of("in/a.png", "in/atlas.png", "in/atlas-2.png", "in/b.png");
        assertEquals(names, Workshop.names(workshop.run("in/atlas.png")), "as a shell expands in/*.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in/tile-2.png", "in/../in/tile-2.png", "link.png", "in/tile.png"})
    void noInputIsOverwritten(String output) throws IOException {
        workshop.add("other.png", 8, 8);
        int[] pixels = Workshop.pixels(workshop.add("tile-2.png", 8, 8));
        Files.createSymbolicLink(workshop.path("link.png"), workshop.path("in/tile-2.png"));
        workshop.goal = Workshop.cap(8, 8);

        String message =
                assertThrows(BadFileException.class, () -> workshop.run(output)).getMessage();

        assertTrue(message.contains("would be overwritten"), message);
        assertArrayEquals(pixels, Workshop.pixels(workshop.image("in/tile-2.png")));
        assertFalse(Files.exists(workshop.path("in/tile.png")));
    }
}
