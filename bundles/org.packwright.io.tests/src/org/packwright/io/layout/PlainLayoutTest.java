package org.packwright.io.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.io.SampleLayouts;
import org.packwright.io.display.LayoutSummary;
import org.packwright.model.Layout;
import org.packwright.model.Unit;

class PlainLayoutTest {
    private static final String HEADER = "name,sheet,sheet_width,sheet_height,x,y,width,height,rotated\n";

    @Test
    void textHasACopyALineInInputOrder() throws IOException {
        assertEquals("""
                0 0 60 40
                60 0 30.5 10
                90.5 0 10 30.5
                # efficiency 0.748756
                # seconds 0
                """, SampleLayouts.textOf(SampleLayouts.small(Unit.NONE), "txt"));
    }

    @Test
    void textHeadsEachSheetAndPrintsOffsetsExactly() throws IOException {
        assertTrue(SampleLayouts.textOf(SampleLayouts.plan(), "txt").endsWith("""
                # sheet 3 600 400
                0 0 600 87
                0 90.2 600 87
                0 180.4 600 87
                0 270.6 600 87
                # sheet 4 300 100
                0 0 200 100
                # unplaced 900 500 2 too large for any sheet
                # unit mm
                # efficiency 0.861866
                # seconds 2.5
                """));
    }

    @Test
    void csvHasACopyARowInInputOrder() throws IOException {
        assertEquals(HEADER + """
                Door,1,100.5,40,0,0,60,40,false
                Shelf,1,100.5,40,60,0,30.5,10,false
                Shelf,1,100.5,40,90.5,0,10,30.5,true
                """, SampleLayouts.textOf(SampleLayouts.small(Unit.NONE), "csv"));
        assertTrue(SampleLayouts.textOf(SampleLayouts.plan(), "csv").endsWith("Top,,,,,,900,500,false\n".repeat(2)));
    }

    @Test
    void aFormulaStaysTextInCsv() throws IOException {
        Layout layout = SampleLayouts.box(
                List.of(SampleLayouts.piece("=1+1", "1", "1", 1)), "1", "1", List.of(SampleLayouts.at(0, "0", "0")));
        assertEquals(HEADER + "'=1+1,1,1,1,0,0,1,1,false\n", SampleLayouts.textOf(layout, "csv"));
    }

    @Test
    void bareTextOpensAsTheBoxAroundIt() throws BadFileException {
        Layout layout = read("a.txt", "# sheet metal\r\n0 0 3 2\r\n\r\n3\t0\t1,5\t2 # last\r\n");
        assertEquals("4.5 × 2, efficiency 100.00 %", LayoutSummary.line(layout));
    }

    @Test
    void aLostLineShowsInTheStatedEfficiency() throws BadFileException {
        assertEquals(
                List.of("The file states an efficiency of 1, but its pieces give 75.00 %; a line may be missing."),
                read("a.txt", "0 0 2 1\n0 1 1 1\n# efficiency 1\n").provenance().remarks());
    }

    @Test
    void csvOpensAsAGermanSpreadsheetSavesIt() throws BadFileException {
        Layout layout = read("a.csv", """
                Zuschnitt;;
                Name;Sheet;Sheet_Width;Sheet_Height;Y;X;Width;Height;Rotated;
                Door;1;100,5;40;0;0;60;40;FALSCH;
                ;;;;;;;;;
                Shelf;1;100,5;40;0;60;30,500;10;FALSCH;
                Shelf;1;100,5;40;0;90,5;10;30,5;WAHR;
                Summe;3;301,5;120;0;150,5;100,5;80,5;;
                """);
        assertEquals(SampleLayouts.small(Unit.NONE).problem(), layout.problem());
    }

    @Test
    void aGuessedCodePageIsMentioned() throws BadFileException {
        byte[] bytes = (HEADER + "Tür,1,1,1,0,0,1,1,false\n").getBytes(StandardCharsets.ISO_8859_1);
        Layout layout = LayoutFiles.read(new ByteArrayInputStream(bytes), "a.csv");
        assertEquals("Tür", layout.problem().label(0));
        assertEquals(
                List.of("The file is not UTF-8, so its names were read as windows-1252."),
                layout.provenance().remarks());
    }

    static Stream<Arguments> damaged() {
        return Stream.of(
                Arguments.of("a.txt", "", "a.txt: holds no pieces"),
                Arguments.of(
                        "a.txt",
                        "0 0 2 2\n\n1 1 2 2\n",
                        "a.txt: piece on line 1 at (0, 0) overlaps piece on line 3 at (1, 1)"),
                Arguments.of(
                        "a.txt",
                        "0 0 2 2\n2 0 two 2\n4 0 1\n",
                        "a.txt, line 2: width must be a number, but is \"two\"\na.txt, line 3: the line must be x y width height, but has 3 values"),
                Arguments.of("a.txt", "-1 0 2 2\n", "a.txt, line 1: x must be 0 or more, but is -1"),
                Arguments.of(
                        "a.txt", "0 0 1,200 2\n", "a.txt, line 1: width is unclear: write 1200 or 1.200, not 1,200"),
                Arguments.of(
                        "a.txt",
                        "3 2\n",
                        "a.txt, line 1: has two numbers, not x y width height: this looks like a set of pieces, not a layout"),
                Arguments.of(
                        "a.txt",
                        "0 0 1 1\n# unplaced 1 1 1000000\n",
                        "a.txt, line 2: has more than the limit of 1000000 copies"),
                Arguments.of(
                        "a.csv",
                        "name,width,height\n",
                        "a.csv: is not a layout: it lacks the header " + HEADER.strip()),
                Arguments.of(
                        "a.csv",
                        HEADER + "Door,1,5,5,4,0,2,2,false\n",
                        "a.csv: piece Door on line 2 at (4, 0) is not inside 5 x 5"),
                Arguments.of(
                        "a.csv",
                        HEADER + "a,1,5,5,0,0,2,2,false\nb,1,6,5,2,0,2,2,false\n",
                        "a.csv, line 3: sheet is 6 x 5 here, but 5 x 5 on an earlier line"),
                Arguments.of(
                        "a.csv", HEADER + "a,1,5,5,0,0,2", "a.csv, line 2: the row has 7 cells, but the header has 9"),
                Arguments.of(
                        "a.pwlayout",
                        "{\"version\": 2}",
                        "a.pwlayout, line 1: version 2 is from a newer Packwright; this one reads up to version 1"));
    }

    @ParameterizedTest
    @MethodSource
    void damaged(String name, String content, String message) {
        assertEquals(
                message,
                assertThrows(BadFileException.class, () -> read(name, content)).getMessage());
    }

    @Test
    void anEditedJsonLayoutIsCheckedAgainstItsProblem() throws IOException {
        String edited = SampleLayouts.textOf(SampleLayouts.plan(), "json").replaceFirst("90\\.2", "89");
        assertEquals(
                "a.pwlayout: sheet 1: piece Полка at (0, 0) overlaps or lacks the gap to piece Полка at (0, 89)",
                assertThrows(BadFileException.class, () -> read("a.pwlayout", edited))
                        .getMessage());
    }

    private static Layout read(String name, String content) throws BadFileException {
        return LayoutFiles.read(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), name);
    }
}
