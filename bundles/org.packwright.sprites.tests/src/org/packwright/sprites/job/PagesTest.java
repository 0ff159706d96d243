package org.packwright.sprites.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.model.Goal;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.pack.Arrangement;

/** The sizes of pages and the places on them. */
class PagesTest {
    private Workshop workshop;

    @BeforeEach
    void open(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @Test
    void pageSizedImagesGetAPageEachUnlessThereIsAMargin() throws Exception {
        add(2, 256, 256);
        workshop.goal = Workshop.cap(256, 256);
        workshop.gap = 1;
        assertEquals(List.of("256x256", "256x256"), Workshop.sizes(workshop.run("a.png")));
        assertTrue(Files.exists(workshop.path("a-2.png")));

        workshop.margin = 1;
        String message = assertThrows(NoLayoutException.class, () -> workshop.run("a.png"))
                .getMessage();
        assertEquals(
                2,
                message.lines()
                        .filter(line -> line.endsWith("with a margin of 1"))
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1x1", "1, 100, 20, 100x20", "16, 32, 32, 128x128"})
    void pagesAreLeastAndThenSquarest(int count, int width, int height, String size) throws Exception {
        add(count, width, height);
        workshop.settings = SolverSettings.DEFAULT;

        assertEquals(List.of(size), Workshop.sizes(workshop.run("a.png")));
    }

    @Test
    void aPrimeNumberOfIconsMakesNoRibbon() throws Exception {
        add(23, 16, 16);

        Page page = workshop.run("a.png").pages().get(0);

        assertTrue(Math.max(page.width(), page.height()) <= 1.5 * Math.min(page.width(), page.height()));
    }

    @Test
    void aLongImageOrALowPageOutweighsSquareness() throws Exception {
        add(10, 20, 20);
        workshop.goal = Workshop.cap(1000, 20);
        assertEquals(List.of("200x20"), Workshop.sizes(workshop.run("a.png")));

        workshop.add("banner.png", 200, 10);
        workshop.goal = Goal.Box.UNLIMITED;
        assertEquals(List.of("200x30"), Workshop.sizes(workshop.run("a.png")));
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 20, 0, 4096", "4, 60, 60, 2, 128", "4, 60, 60, 2, 4096"})
    void squarePowersOfTwoHoldInImageAndMetadata(int count, int width, int height, int gap, BigDecimal cap)
            throws Exception {
        add(count, width, height);
        workshop.goal = new Goal.Box(cap, cap, null, true, true);
        workshop.gap = gap;

        assertEquals(List.of("128x128"), Workshop.sizes(workshop.run("a.png", "a.json", "a.atlas")));
        assertEquals(128, workshop.image("a.png").getHeight());
        JsonObject meta = workshop.json("a.json").getAsJsonObject("meta");
        assertEquals("{\"w\":128,\"h\":128}", meta.get("size").toString());
        assertTrue(workshop.text("a.atlas").contains("\nsize: 128, 128\n"));
    }

    @Test
    void theLastPageShrinksToItsLeastAllowedSize() throws Exception {
        add(20, 30, 30);
        workshop.goal = new Goal.Box(BigDecimal.valueOf(200), BigDecimal.valueOf(200), null, false, true);

        assertEquals(List.of("128x128", "64x64"), Workshop.sizes(workshop.run("a.png")));
    }

    @Test
    void aStripKeepsItsWidth() throws Exception {
        add(5, 30, 10);
        workshop.goal = new Goal.Strip(BigDecimal.valueOf(100));

        assertEquals(List.of("100x20"), Workshop.sizes(workshop.run("a.png")));
    }

    @Test
    void theGapLiesOnlyBetweenNeighbours() throws Exception {
        add(2, 31, 64);
        workshop.goal = Workshop.cap(64, 64);
        workshop.gap = 2;

        Atlas atlas = workshop.run("a.png");

        assertEquals(List.of("64x64"), Workshop.sizes(atlas));
        assertEquals(
                List.of(0, 33), atlas.frames().stream().map(Frame::x).sorted().toList());
    }

    @Test
    void extrusionWidensTheGapAndRepeatsEdgesAndCorners() throws Exception {
        List<BufferedImage> images = List.of(workshop.add("a.png", 8, 8), workshop.add("b.png", 8, 8));
        workshop.extrude = 1;
        workshop.gap = 1;
        workshop.arrangement = Arrangement.HORIZONTAL;

        assertEquals(List.of("20x10"), Workshop.sizes(workshop.run("a.png")));

        BufferedImage expected = Cutouts.blank(20, 10);
        Cutouts.fill(expected, (x, y) -> images.get(x / 10).getRGB(inside(x % 10), inside(y)));
        assertArrayEquals(Workshop.pixels(expected), Workshop.pixels(workshop.image("a.png")));
    }

    @Test
    void aColumnRunsDownByNumberAndSpills() throws Exception {
        for (int number : new int[] {10, 2, 1}) {
            workshop.add("frame" + number + ".png", 4 + number, 10);
        }
        workshop.arrangement = Arrangement.VERTICAL;
        workshop.goal = Workshop.cap(50, 25);
        workshop.gap = 3;

        Atlas atlas = workshop.run("a.png");

        assertEquals(List.of("frame1.png", "frame2.png", "frame10.png"), Workshop.names(atlas));
        assertEquals(List.of(0, 13, 0), atlas.frames().stream().map(Frame::y).toList());
        assertEquals(List.of("6x23", "14x10"), Workshop.sizes(atlas));
    }

    @Test
    void identicalImagesAreStoredOnce() throws Exception {
        workshop.add("b.png", workshop.add("a.png", 9, 7));

        Atlas atlas = workshop.run("a.png");

        assertEquals("2 sprites (1 distinct) on 1 page of 9 × 7", atlas.summary());
        assertEquals(1, atlas.efficiency());
    }

    @Test
    void everyOversizedImageIsNamedAndNothingIsWritten() throws Exception {
        workshop.add("wide.png", 70, 10);
        workshop.add("fine.png", 10, 10);
        workshop.add("tall.png", 10, 90);
        workshop.goal = Workshop.cap(64, 64);

        String message = assertThrows(NoLayoutException.class, () -> workshop.run("a.png"))
                .getMessage();

        assertEquals(
                List.of(
                        workshop.path("in/tall.png") + ": 10 x 90 is too large for a page of 64 x 64",
                        workshop.path("in/wide.png") + ": 70 x 10 is too large for a page of 64 x 64"),
                message.lines().skip(1).map(String::strip).toList());
        assertFalse(Files.exists(workshop.path("a.png")));
    }

    private void add(int count, int width, int height) throws IOException {
        for (int index = 0; index < count; index++) {
            workshop.add(index + ".png", width, height);
        }
    }

    private static int inside(int extruded) {
        return Math.max(0, Math.min(extruded - 1, 7));
    }
}
