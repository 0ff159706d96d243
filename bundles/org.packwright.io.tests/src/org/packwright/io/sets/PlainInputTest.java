package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;
import static org.packwright.io.sets.Readings.refusal;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.model.PieceSet;

class PlainInputTest {
    @Test
    void readsRealNumbersWithoutAWord() throws BadFileException {
        Imported<PieceSet> imported = read("# sizes\n\n0.1 2\n  3e2\t4.125 # a door\n5   6");
        assertEquals("0.1x2; 300x4.125; 5x6", describe(imported));
        assertEquals(List.of(), imported.notices());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abc 5         | width must be a number, but is "abc"
            5 abc         | height must be a number
            0 5           | width must be above 0
            5 -1          | height must be above 0
            NaN NaN       | width must be a number
            Infinity 1    | width must be a number
            1e999999999 5 | width is too large
            1e-999999999 5 | width has too many decimals
            """)
    void aBadSizeIsAFaultOnAnyLine(String row, String cause) {
        assertRefused(row + "\n", "input, line 1: " + cause);
        assertRefused(row + "\n1 2\n3 4\n", "input, line 1: " + cause);
        assertRefused("1 2\n\n" + row + "\n3 4\n", "input, line 3: " + cause);
    }

    @Test
    void reportsAllBadRowsInOneGo() {
        List<Fault> faults = refusal("1 2\nx 2\n3 4\n5\n6 7\n8 9 10\n1 1\n").faults();
        assertEquals(List.of(2, 4, 6), faults.stream().map(Fault::line).toList());
        assertContains(faults.get(1).cause(), "height is missing");
        assertContains(faults.get(2).cause(), "3 values for 2 columns");
    }

    @Test
    void refusesFilesWithoutPieces(@TempDir Path folder) {
        assertRefused("", "input: is empty");
        assertRefused("\n# nothing\n", "holds no pieces");
        assertRefused("Length,Width\n", "holds no pieces");
        assertRefused("\u0089PNG\0\0\0\0\0\0\0", "is not a text file");
        Path missing = folder.resolve("missing.txt");
        assertEquals(
                missing + ": no such file",
                assertThrows(BadFileException.class, () -> SetFiles.read(missing, ImportOptions.DEFAULT))
                        .getMessage());
        assertContains(
                assertThrows(BadFileException.class, () -> SetFiles.read(folder, ImportOptions.DEFAULT))
                        .getMessage(),
                "is a folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            600,5 400,25            | 600.5x400.25
            600, 400                | 600x400
            600x400                 | 600x400
            600 x 400 3             | 600x400 *3
            600x400 x3              | 600x400 *3
            2x 600x400 Door         | Door 600x400 *2
            3 pcs 600 x 400         | 600x400 *3
            900 mm 60 cm            | 900x600
            11 1/4" 3 1/2 in        | 11.25x3.5
            Left side 600 400       | Left side 600x400
            "Shelf 2" 600 400 2     | Shelf 2 600x400 *2
            Shelf 2   600   400     | Shelf 2 600x400
            600 400 2 Left side     | Left side 600x400 *2
            """)
    void readsLinesAsPeopleTypeThem(String line, String expected) throws BadFileException {
        assertEquals(expected, pieces(line));
    }

    @Test
    void onlySomeSizesMayHaveAQuantity() throws BadFileException {
        assertEquals("Door 600x400 *2; Left side 500x300", pieces("Door 600x400 2\nLeft side 500 x 300\n"));
    }

    @Test
    void theExamplesAreReadWithoutAGuess() throws BadFileException {
        Path examples = Path.of(System.getProperty("packwright.root"), "examples");
        for (String name : List.of("rectangles.txt", "bookcase.csv", "microcontroller.block")) {
            assertFalse(
                    SetFiles.read(examples.resolve(name), ImportOptions.DEFAULT).guessed(), name);
        }
    }
}
