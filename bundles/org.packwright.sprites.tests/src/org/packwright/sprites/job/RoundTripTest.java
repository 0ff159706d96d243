package org.packwright.sprites.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.image.RawPng;

/** What goes in comes out again, pixel for pixel, by the metadata alone. */
class RoundTripTest {
    private final Map<String, BufferedImage> originals = new HashMap<>();
    private Workshop workshop;

    @BeforeEach
    void open(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void byJsonWithTurns(int seed) throws Exception {
        prepare(seed, true);
        assertTrue(workshop.run("a.png", "a.json").frames().stream().anyMatch(Frame::turned));
        assertSameAsOriginals(Cutouts.fromJson(workshop, "a.json"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void byTheReaderOfLibGdxWithTurns(int seed) throws Exception {
        prepare(seed, true);
        assertTrue(workshop.run("a.png", "a.atlas").frames().stream().anyMatch(Frame::turned));
        assertSameAsOriginals(Cutouts.fromGdx(workshop, "a.atlas"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void byEveryFormatFromOneImage(int seed) throws Exception {
        prepare(seed, false);
        Atlas atlas = workshop.run("a.png", "a.css", "a.json", "a.atlas");

        assertEquals(seed % 2 == 1, atlas.pages().size() > 1);
        assertSameAsOriginals(Cutouts.fromCss(workshop, "a.css"));
        assertSameAsOriginals(Cutouts.fromJson(workshop, "a.json"));
        assertSameAsOriginals(Cutouts.fromGdx(workshop, "a.atlas"));
    }

    @Test
    void sixteenBitSamplesKeepEveryBitBesideEightBitOnes() throws Exception {
        Files.createDirectory(workshop.path("in"));
        Files.write(workshop.path("in/deep.png"), new RawPng(1, 1, 16, 6).withRow("0102 0304 0506 0708"));
        Files.write(workshop.path("in/plain.png"), new RawPng(1, 1, 8, 6).withRow("10 20 30 40"));

        Atlas atlas = workshop.run("a.png");

        assertArrayEquals(
                new int[] {0x0102, 0x0304, 0x0506, 0x0708},
                samplesAt(atlas.frames().get(0)));
        assertArrayEquals(
                new int[] {0x1010, 0x2020, 0x3030, 0x4040},
                samplesAt(atlas.frames().get(1)));
        assertEquals(1, workshop.notices.size());
    }

    private int[] samplesAt(Frame frame) throws IOException {
        return workshop.image("a.png").getRaster().getPixel(frame.x(), frame.y(), new int[4]);
    }

    /** Odd seeds need several pages. Where turns are allowed, one image fits only if it is turned. */
    private void prepare(int seed, boolean rotate) throws IOException {
        Random random = new Random(seed);
        workshop.rotate = rotate;
        workshop.crop = seed > 1;
        workshop.gap = random.nextInt(3);
        workshop.margin = random.nextInt(3);
        workshop.extrude = random.nextInt(3);
        workshop.goal = Workshop.cap(56, seed % 2 == 0 ? 1000 : 70);
        for (int index = 0; index < 30; index++) {
            BufferedImage inside =
                    workshop.add("walk_" + index + ".png", 1 + random.nextInt(25), 1 + random.nextInt(25));
            addWithBorder("walk_" + index, inside, random);
            if (index % 10 == 0) {
                addWithBorder("copy" + index, inside, random);
            }
        }
        originals.put("clear", workshop.add("clear.png", Cutouts.blank(5, 4)));
        if (rotate) {
            addWithBorder("wide", workshop.add("wide.png", 58, 5), random);
        }
    }

    private void addWithBorder(String name, BufferedImage inside, Random random) throws IOException {
        int left = random.nextInt(4);
        int top = random.nextInt(4);
        BufferedImage whole = Cutouts.blank(
                left + inside.getWidth() + random.nextInt(4), top + inside.getHeight() + random.nextInt(4));
        Cutouts.fill(whole.getSubimage(left, top, inside.getWidth(), inside.getHeight()), inside::getRGB);
        originals.put(name, workshop.add(name + ".png", whole));
    }

    private void assertSameAsOriginals(Map<String, BufferedImage> cutouts) {
        assertEquals(originals.keySet(), cutouts.keySet());
        originals.forEach((name, original) -> {
            assertEquals(original.getWidth(), cutouts.get(name).getWidth(), name);
            assertArrayEquals(Workshop.pixels(original), Workshop.pixels(cutouts.get(name)), name);
        });
    }
}
