package org.packwright.sprites.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.model.InvalidValueException;

/** The conventions of each format, and what none of them can hold. */
class FormatsTest {
    private Workshop workshop;

    @BeforeEach
    void open(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @CsvSource({"a.json, DAEBFC", "a.atlas, CFBEAD"})
    void eachFormatTurnsItsOwnWay(String metadata, String rows) throws Exception {
        BufferedImage letters = Cutouts.blank(3, 2);
        letters.setRGB(0, 0, 3, 2, "ABCDEF".chars().toArray(), 0, 3);
        workshop.add("letters.png", letters);
        workshop.goal = Workshop.cap(2, 3);
        workshop.rotate = true;

        workshop.run("a.png", metadata);

        assertArrayEquals(rows.chars().toArray(), Workshop.pixels(workshop.image("a.png")));
    }

    @ParameterizedTest
    @CsvSource({
        "a.png a.css, CSS cannot show a turned sprite",
        "a.png a.html, CSS cannot show a turned sprite",
        "a.png a.json a.atlas, each needs a PNG of its own",
        "a.json, must include a .png",
        "a.png b.png, only one .png",
        "a.png a.svg, must end in one of .png"
    })
    void outputsThatCannotBeRightAreRefused(String outputs, String cause) {
        workshop.rotate = true;

        String message = assertThrows(InvalidValueException.class, () -> workshop.run(outputs.split(" ")))
                .getMessage();

        assertTrue(message.contains(cause), message);
    }

    @Test
    void cssClassesAreValidAndDistinct() throws Exception {
        List<String> names = List.of("7.png", "a+b.png", "a b.png", "a-b.png", "a-b-2.png", "7.gif", "sub/x.y.png");
        for (int index = 0; index < names.size(); index++) {
            workshop.add(names.get(index), index + 1, 1);
        }

        workshop.run("a.png", "a.css");

        Map<String, BufferedImage> classes = Cutouts.fromCss(workshop, "a.css");
        assertEquals(Set.of("7", "7-2", "a-b", "a-b-2", "a-b-3", "a-b-4", "sub-x-y"), classes.keySet());
        assertEquals(4, classes.get("a-b").getWidth(), "a name that is valid keeps its class");
        assertEquals(5, classes.get("a-b-2").getWidth());
    }

    @Test
    void libGdxReadsAwkwardNamesAsDistinctRegions() throws Exception {
        for (String name : List.of("a:b", "a_b", " lead", "two\nlines", "walk_03", "walk_3", "walk_12")) {
            workshop.add(name + ".png", 2, 2);
        }

        workshop.run("a.png", "a.atlas");

        assertEquals(
                List.of("_lead -1", "a_b -1", "a_b-2 -1", "two_lines -1", "walk 12", "walk 3", "walk_3-2 -1"),
                Cutouts.regions(workshop, "a.atlas").stream()
                        .map(region -> region.name + " " + region.index)
                        .sorted()
                        .toList());
    }

    @Test
    void linksAreRelativeAndNamesStayText() throws Exception {
        workshop.add("<b>&\".png", 2, 2);
        Files.createDirectory(workshop.path("css"));

        workshop.run("my #1.png", "css/a.css", "a.html");

        assertTrue(workshop.text("css/a.css").contains("url(\"../my%20%231.png\")"));
        String html = workshop.text("a.html");
        assertTrue(html.contains("<link rel=\"stylesheet\" href=\"css/a.css\">"));
        assertTrue(html.contains("<span class=\"sprite--b-\">"));
        assertTrue(html.contains("&lt;b&gt;&amp;&quot;.png"));
    }

    @Test
    void thePreviewHoldsTheRulesIfThereIsNoCssFile() throws Exception {
        BufferedImage dot = workshop.add("dot.png", 2, 2);

        workshop.run("a.png", "a.html");

        assertFalse(workshop.text("a.html").contains("<link"));
        assertArrayEquals(
                Workshop.pixels(dot),
                Workshop.pixels(Cutouts.fromCss(workshop, "a.html").get("dot")));
    }
}
