package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.model.Artwork;
import org.packwright.model.Goal;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

class SavedSetTest {
    /** Users have files like this one: it must stay readable, so never edit it. */
    @Test
    void readsVersionOne() throws IOException, BadFileException {
        try (InputStream in = SavedSetTest.class.getResourceAsStream("version-1.pwset")) {
            Imported<PieceSet> imported = SetFiles.read(in, "version-1.pwset", ImportOptions.DEFAULT);
            Problem problem = imported.content().problem();
            assertEquals(
                    "Tür \"links\" 715.5x396 *2 LOCKED [Oak 18 mm]; 0.1x300 ALLOWED; Peg 10x10", describe(imported));
            Stock board = new Stock(
                    "Board",
                    new BigDecimal("2440"),
                    new BigDecimal("1220"),
                    null,
                    new BigDecimal("54.9"),
                    "Oak 18 mm",
                    false);
            Stock rest = new Stock("", new BigDecimal("800"), new BigDecimal("400"), 1, null, "", true);
            assertEquals(
                    new Problem(
                            problem.pieces(),
                            new Goal.Sheets(List.of(board, rest), true),
                            true,
                            new BigDecimal("3.2"),
                            BigDecimal.TEN,
                            Unit.MILLIMETRE),
                    problem);
            assertTrue(problem.pieces().get(2).artwork() instanceof Artwork.Drawing);
            assertEquals(
                    SolverSettings.DEFAULT.withSeconds(2.5).withSeed(7),
                    imported.content().settings());
            assertEquals(List.of(), imported.notices());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {'pieces': 'changed',/'version': 2}                     | line 2: version 2 is from a newer Packwright
            {'pieces': []}                                          | version is missing
            {'version': 1}                                          | pieces is missing
            {'version': 1, 'pieces': [/{'width': 0, 'height': 1}]}  | above 0, but is 0 (at pieces[0])
            {'version': 1, 'pieces': [/{'width': 1}]}               | line 2: height is missing
            {'version': 1,/'gap': 1e999999999}                      | line 2: gap is too large
            {'version': 1,/'rotate': 'yes'}                         | line 2: rotate must be true or false
            {'version': 1, 'gap': 1, 'gap': 2}                      | gap is given twice
            {'version': 1, 'goal': {'type': 'ball'}}                | must be box, strip or sheets
            {'version': 1, 'settings': {'time': -1}}                | time must be above 0
            {'version': 1, 'pieces': [/{'width'                     | line 2: ends too early
            {'version': 1,//'pieces': [],}                          | line 3: is not valid JSON
            """)
    void faultsNameThePlace(String json, String cause) {
        assertRefused(json.replace('\'', '"').replace('/', '\n'), cause);
    }

    @Test
    void aSetResavedInACodePageIsReadWithANotice() throws BadFileException {
        byte[] bytes = "{\"version\": 1, \"pieces\": [], \"für\": 1}".getBytes(StandardCharsets.ISO_8859_1);
        assertNotice(SetFiles.read(new ByteArrayInputStream(bytes), "a.pwset", ImportOptions.DEFAULT), "--encoding");
    }

    @Test
    void reportsUnknownKeys() throws BadFileException {
        assertNotice(read("{\"version\": 1, \"pieces\": [], \"krf\": 3}"), "\"krf\"");
    }

    @Test
    void takesTheSetOutOfASavedLayout() throws BadFileException {
        assertEquals(
                "3x4",
                pieces("{\"version\": 1, \"sheets\": [], \"problem\": {\"pieces\": [{\"width\": 3, \"height\": 4}]}}"));
    }
}
