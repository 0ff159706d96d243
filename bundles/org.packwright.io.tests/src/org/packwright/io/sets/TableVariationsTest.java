package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;
import static org.packwright.io.sets.Readings.refusal;
import static org.packwright.io.sets.Readings.unit;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** A table as people save or type it gives the same pieces as a clean one. */
class TableVariationsTest {
    private static final String CLEAN = "Name,Length,Width,Qty\nSide,1200.5,400,2\nTop,600,300,1\n";
    private static final String PIECES = "Side 1200.5x400 *2; Top 600x300";

    static Stream<String> variations() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(",", ";"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " "),
                CLEAN.replace(",", "    "),
                CLEAN.replace(",", " | "),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replaceAll("[\\w.]+", "\"$0\""),
                "sep=;\n" + CLEAN.replace(",", ";"),
                "Kitchen; 2nd draft\nDate,2031\n,,,\n" + CLEAN,
                CLEAN.replace("\n", "\n\n,,,\n"),
                CLEAN + "Total,,,3\n",
                CLEAN + "Summe:,1800.5,700,3\n",
                CLEAN + ",,,3\n",
                CLEAN.replace("Top", "# Old,1,1,1\n# a \"remark\nLower part\nName,Length,Width,Qty\nTop"),
                "QTY,width,  NAME ,LENGTH\n2,400,Side,1200.5\n1,300,Top,600\n",
                "#,PartName,length_mm,Width [mm],Qty.\n1,Side,1200.5,400,2 pcs\n2,Top,600,300,\n",
                "Name,Length,Width,Qty\n,mm,mm,\nSide,\"1,200.5\",400,2.0\nTop,600,300,1\n",
                "Name Length (mm) Width (mm) Qty\nSide 1200.5 400 2\nTop 600 300 1\n",
                "Name,Width,Height,Count\nSide,1200.5,400,2\nTop,600,300,1\n",
                "Name;Size;Qty\nSide;1200,5 x 400;2\nTop;600×300;1\n",
                "Bezeichnung;Länge;Breite;Anzahl\nSide;1.200,5;400;2\nTop;600;300;1\n",
                "Désignation;Longueur;Largeur;Quantité\nSide;1\u202F200,5;400;2\nTop;600;300;1\n",
                "Наименование;Длина, мм;Ширина, мм;Кол-во\nSide;1 200,5;400;2\nTop;600;300;1\n",
                "Side,1200.5,400,2\nTop,600,300,1\n",
                "2\tSide\t1200,5\t400\n1\tTop\t600\t300\n");
    }

    @ParameterizedTest
    @MethodSource("variations")
    void givesTheSamePieces(String text) throws BadFileException {
        assertEquals(PIECES, pieces(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, Tür, false",
        "UTF-8, false, Дверь, false",
        "UTF-16LE, true, Tür, false",
        "UTF-16BE, true, Дверь, false",
        "UTF-16LE, false, Дверь, false",
        "UTF-16BE, false, Tür, false",
        "UTF-32LE, true, Tür, false",
        "windows-1252, false, Tür, true",
        "windows-1252, false, Côté élevé, true",
        "windows-1252, false, Größe, true",
        "windows-1251, false, Дверь, true",
        "windows-1251, false, ДНО, true"
    })
    void decodes(String charset, boolean marked, String name, boolean guessed) throws BadFileException {
        String text = (marked ? "\uFEFF" : "") + CLEAN.replace("Side", name);
        Imported<PieceSet> imported = read(text.getBytes(Charset.forName(charset)), ImportOptions.DEFAULT);
        assertEquals(PIECES.replace("Side", name), describe(imported));
        assertEquals(guessed, imported.guessed());
    }

    @Test
    void aStrayByteDoesNotGarbleTheRest() {
        byte[] bytes = "Дверь,1,2\nA?,3,4\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 6] = (byte) 0xE9;
        assertContains(
                assertThrows(BadFileException.class, () -> read(bytes, ImportOptions.DEFAULT))
                        .getMessage(),
                "line 2: is not valid UTF-8");
    }

    @Test
    void convertsMixedUnitsToOne() throws BadFileException {
        Imported<PieceSet> mixed = read("Length (cm),Width\n60,11 1/4\"\n1.2 m,3-1/4 in\n");
        assertEquals("600x285.75; 1200x82.55", describe(mixed));
        assertEquals(Unit.MILLIMETRE, unit(mixed));
        assertNotice(mixed, "converted to mm");
        Imported<PieceSet> imperial = read("Length,Width,Unit\n2,1.5,ft\n10½,4,in\n");
        assertEquals("24x18; 10.5x4", describe(imperial));
        assertEquals(Unit.INCH, unit(imperial));
    }

    @Test
    void reportsWhatItPassesOver() throws BadFileException {
        Imported<PieceSet> imported =
                read("My list\nName,Length,Width,Qty,Colour\nA,1,2,1,red\nB,1,2,0,\n#3,1,2,1,\nTotal,,,1,\n");
        assertEquals("A 1x2", describe(imported));
        assertNotice(imported, "\"Colour\"");
        assertNotice(imported, "title: line 1.");
        assertNotice(imported, "quantity is 0: line 4.");
        assertNotice(imported, "starts with #: line 5.");
        assertNotice(imported, "totals: line 6.");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t"})
    void aQuotedNameStaysWhole(String separator) throws BadFileException {
        assertEquals(
                "Side, left 600x300 *2", pieces(String.join(separator, "600", "300", "2", "\"Side, left\"", "true")));
    }

    @Test
    void faultsUseTheTablesOwnWordsAndLines() {
        List<Fault> faults = refusal(
                        "Name,Length,Width,Qty,Rotate\n\"Two\nlines\",1,2,1,\nA,x,2,1,\nB,1,2,1.5,\nC,1,2,1,maybe\nD,,,1,\n")
                .faults();
        assertEquals(
                List.of(
                        "input, line 4: Length must be a number, but is \"x\"",
                        "input, line 5: Qty must be a whole number, but is \"1.5\"",
                        "input, line 6: Rotate must be yes or no, but is \"maybe\"",
                        "input, line 7: Length is missing"),
                faults.stream().map(Fault::toString).toList());
    }

    @Test
    void aBadFirstRowIsNoTitle() throws BadFileException {
        assertRefused("Door,abc,400\nTop,600,300\n", "line 1: width must be a number");
        assertEquals("600x300", pieces("Kitchen list 2031\n600 300\n"));
    }

    @Test
    void cellsThatMayHaveShiftedAreRefused() {
        assertRefused("Length,Width,Qty\n600,400,1\n600,5,400,2\n", "line 3: the row has 4 values for 3 columns");
        assertRefused("Name,Length,Width\nA,1,2\n\"B,3,4\nC,5,6\n", "line 3: the row cannot be split");
        assertRefused("Name,Length,Qty\nRail,600,2\n", "needs a column for each of the two sides");
    }
}
