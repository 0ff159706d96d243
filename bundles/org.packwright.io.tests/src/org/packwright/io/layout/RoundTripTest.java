package org.packwright.io.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.io.SampleLayouts;
import org.packwright.io.display.LayoutSummary;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Placement;
import org.packwright.model.StopReason;
import org.packwright.model.Unplaced;

class RoundTripTest {
    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void jsonKeepsEverything(long seed) throws Exception {
        Layout layout = SampleLayouts.random(seed);
        assertEquals(layout, reread(layout, "json"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void csvKeepsNamesSheetsPlacesAndTurns(long seed) throws Exception {
        Layout layout = SampleLayouts.random(seed);
        Layout read = reread(layout, "csv");
        assertEquals(geometry(layout), geometry(read));
        assertEquals(names(layout), names(read));
        assertEquals(LayoutSummary.unplacedCopies(layout), LayoutSummary.unplacedCopies(read));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void textKeepsSheetsPlacesUnitAndReasons(long seed) throws Exception {
        Layout layout = SampleLayouts.random(seed);
        Layout read = reread(layout, "txt");
        assertEquals(geometry(layout), geometry(read));
        assertEquals(List.of(), read.provenance().remarks());
        assertEquals(SampleLayouts.textOf(layout, "txt"), SampleLayouts.textOf(read, "txt"));
    }

    @Test
    void aFileOfVersionOneStillOpens() throws Exception {
        try (InputStream in = RoundTripTest.class.getResourceAsStream("version-1.pwlayout")) {
            Layout read = LayoutFiles.read(in, "version-1.pwlayout");
            Layout expected = SampleLayouts.plan();
            assertEquals(expected.withProvenance(read.provenance()), read);
            assertEquals(StopReason.TIME, read.provenance().stopReason());
            assertEquals(
                    2.5, Objects.requireNonNull(read.provenance().settings()).seconds());
        }
    }

    @Test
    void keywordsAreThoseOfVersionOne() {
        assertEquals(
                "running optimal target time iterations finished cancelled fault unknown",
                keywords(StopReason.values()));
        assertEquals("too-large rotation-locked trim no-material out-of-stock", keywords(Unplaced.Reason.values()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "json"})
    void aMutatedFileGivesAValidLayoutOrAClearError(String format) throws IOException {
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = mutated(SampleLayouts.bytesOf(SampleLayouts.random(trial % 40), format), random);
            try {
                assertEquals(List.of(), LayoutChecker.faults(read(bytes, format)));
            } catch (BadFileException e) {
                assertFalse(e.getMessage().matches("(?s).*(Exception|java\\.|: null).*"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 1000, refused + " refused");
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        List<String> insertions = List.of(
                "",
                "",
                "-",
                "0",
                "9",
                "\n",
                "\"",
                ",",
                " ",
                "#",
                "{",
                "]",
                "e999999999",
                "\0",
                "\u00ff",
                "2147483647",
                "NaN");
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(random.nextInt(4) == 0 ? 200 : 3));
            text.replace(
                    start,
                    end,
                    random.nextInt(6) == 0
                            ? text.substring(start, end).repeat(2)
                            : insertions.get(random.nextInt(insertions.size())));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String keywords(Enum<?>[] constants) {
        return Stream.of(constants).map(Keywords::of).collect(Collectors.joining(" "));
    }

    private static Layout reread(Layout layout, String format) throws Exception {
        return read(SampleLayouts.bytesOf(layout, format), format);
    }

    private static Layout read(byte[] bytes, String format) throws BadFileException {
        return LayoutFiles.read(
                new ByteArrayInputStream(bytes),
                "a." + LayoutFiles.format(format).orElseThrow().extension());
    }

    private static List<String> geometry(Layout layout) {
        return describe(layout, copy -> layout.sizeOf(copy).toString());
    }

    private static List<String> names(Layout layout) {
        return describe(layout, copy -> layout.pieceOf(copy).name() + " " + copy.rotated());
    }

    private static List<String> describe(Layout layout, Function<Placement, String> detail) {
        return layout.sheets().stream()
                .map(sheet -> sheet.size() + " "
                        + sheet.placements().stream()
                                .map(copy -> copy.x() + " " + copy.y() + " " + detail.apply(copy))
                                .sorted()
                                .toList())
                .toList();
    }
}
