package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.DecimalMark;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.io.TablePreview;
import org.packwright.model.InvalidValueException;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** What is assumed is said, together with the option that settles it; with that option nothing is assumed. */
class AmbiguityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,200;600 | 1200x600 | COMMA | 1.2x600
            1,200;2   | 1.2x2    | POINT | 1200x2
            1.200;600 | 1200x600 | POINT | 1.2x600
            1.200 600 | 1.2x600  | COMMA | 1200x600
            1,200;0.5 | 1200x0.5 | COMMA | 1.2x0.5
            """)
    void threeDigitsAfterAMark(String text, String assumed, DecimalMark other, String settled) throws BadFileException {
        Imported<PieceSet> guess = read(text);
        assertEquals(assumed, describe(guess));
        assertTrue(guess.guessed());
        assertNotice(guess, "--decimal " + other.name().toLowerCase(Locale.ROOT));
        Imported<PieceSet> told = read(text, ImportOptions.DEFAULT.withDecimal(other));
        assertEquals(settled, describe(told));
        assertFalse(told.guessed());
    }

    @Test
    void aLaterRowProvesTheDecimalMark() throws BadFileException {
        Imported<PieceSet> imported = read("1,200;600\n" + "5;5\n".repeat(300) + "0,5;1\n");
        assertTrue(describe(imported).startsWith("1.2x600;"));
        assertFalse(imported.guessed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 40 2/30 20 1           | 60x40 *2; 30x20
            2 600 400/1 300 200       | 600x400 *2; 300x200
            1 60 40/2 30 20/3 10 10   | 1 60x40; 2 30x20; 3 10x10
            """)
    void threeBareNumbers(String rows, String assumed) throws BadFileException {
        Imported<PieceSet> imported = read(rows.replace('/', '\n'));
        assertEquals(assumed, describe(imported));
        assertTrue(imported.guessed());
        assertNotice(imported, "--columns");
    }

    @Test
    void ofFourBareNumbersAShortLastOneIsTheQuantity() throws BadFileException {
        assertEquals("101 600x400 *2; 107 300x200", pieces("101,600,400,2\n107,300,200,1\n"));
        assertEquals("007 60x40 *2", pieces("007,60,40,2\n"));
    }

    @Test
    void columnsCanBeNamedInAnyOfTheHeadersWords() throws BadFileException {
        Imported<PieceSet> imported = read("9 2 60 40 7\n", ImportOptions.DEFAULT.withColumns("-, qty, width, length"));
        assertEquals("40x60 *2", describe(imported));
        assertFalse(imported.guessed());
        assertThrows(InvalidValueException.class, () -> ImportOptions.DEFAULT.withColumns("width,colour"));
        assertThrows(InvalidValueException.class, () -> ImportOptions.DEFAULT.withColumns("width,qty"));
        Stream.of(Column.values())
                .filter(column ->
                        !List.of(Column.SIZE, Column.WIDTH, Column.HEIGHT).contains(column))
                .forEach(column -> assertEquals(
                        column,
                        ImportOptions.DEFAULT
                                .withColumns(column.key() + ",width,height")
                                .columns()
                                .get(0)));
    }

    @Test
    void aHeaderInOtherWordsIsAGuess() throws BadFileException {
        Imported<PieceSet> imported = read("Largo;Ancho\n600;400\n");
        assertEquals("600x400", describe(imported));
        assertNotice(imported, "--columns");
    }

    @Test
    void sizesWithoutAUnitAmongSomeWithOne() throws BadFileException {
        String text = "600;400\n1,2 m;300\n";
        assertEquals("600x400; 1200x300", pieces(text));
        assertNotice(read(text), "--unit");
        Imported<PieceSet> told = read(text, ImportOptions.DEFAULT.withUnit(Unit.CENTIMETRE));
        assertEquals("600x400; 120x300", describe(told));
        assertFalse(told.guessed());
    }

    @Test
    void theEncodingCanBeNamed() throws BadFileException {
        Charset central = Charset.forName("windows-1250");
        byte[] bytes = "Name;Length;Width\nPółka;1;2\n".getBytes(central);
        assertNotice(read(bytes, ImportOptions.DEFAULT), "--encoding");
        assertEquals("Półka 1x2", describe(read(bytes, ImportOptions.DEFAULT.withEncoding(central))));
        BadFileException error = assertThrows(
                BadFileException.class, () -> read(bytes, ImportOptions.DEFAULT.withEncoding(StandardCharsets.UTF_8)));
        assertContains(error.getMessage(), "line 2: is not valid UTF-8");
    }

    @Test
    void thePreviewShowsEvenBadRowsAndFollowsReassignedColumns() throws BadFileException {
        String text = "Length,Width,Note\n600,400\n\nbad,1,x\n";
        TablePreview preview = SetFiles.preview(text, ImportOptions.DEFAULT).orElseThrow();
        assertEquals(List.of("Length", "Width", "Note"), preview.headings());
        assertEquals(List.of(Column.WIDTH, Column.HEIGHT, Column.IGNORE), preview.columns());
        assertEquals(
                List.of(
                        new TablePreview.Row(2, List.of("600", "400", "")),
                        new TablePreview.Row(4, List.of("bad", "1", "x"))),
                preview.rows());
        List<Column> swapped = List.of(Column.HEIGHT, Column.WIDTH, Column.NAME);
        assertEquals(
                swapped,
                SetFiles.preview(text, ImportOptions.DEFAULT.withColumns(swapped))
                        .orElseThrow()
                        .columns());
        assertTrue(SetFiles.preview("{\"version\": 1}", ImportOptions.DEFAULT).isEmpty());
    }
}
