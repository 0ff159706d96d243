package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.model.PieceSet;

class BenchmarkFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2/20 10/3 4/5 6                 | 3x4; 5x6         | (20 x 10)
            2/20 10/1 3 4/2 5 6             | 1 3x4; 2 5x6     | name,width,height
            2/20 10/3 4 12/5 6 30           | 3x4; 5x6         | width,height,ignore
            2/20 10/3 4 2 12/5 6 1 30       | 3x4 *2; 5x6      | width,height,quantity,ignore
            2/20 10/1 3 4 2 2 0/2 5 6 1 1 0 | 1 3x4 *2; 2 5x6  | --sheet 20x10
            2/20/3 4/5 6                    | 3x4; 5x6         | --strip-width 20
            20/2/3 4/5 6                    | 3x4; 5x6         | --strip-width 20
            2/3 4/5 6                       | 3x4; 5x6         | not as a container
            """)
    void theCountAndTheContainerAreNotPieces(String lines, String expected, String notice) throws BadFileException {
        Imported<PieceSet> imported = read(lines.replace("/", " \r\n "));
        assertEquals(expected, describe(imported));
        assertNotice(imported, notice);
    }

    @Test
    void columnsOverruleTheGuess() throws BadFileException {
        assertEquals(
                "3x4 *2",
                describe(read("1\n9 9\n3 4 2\n", ImportOptions.DEFAULT.withColumns("width,height,quantity"))));
    }

    @Test
    void aWrongCountIsAFault() {
        assertRefused("5\n20 10\n3 4\n5 6\n", "line 1: a lone 5 counts the rows of pieces, but there are 2");
        assertRefused("NumBlocks: 2\na 1 2\n", "line 1: announces 2 blocks, but the file has 1");
    }

    @Test
    void mcnc() throws BadFileException {
        Imported<PieceSet> imported =
                read("Outline: 90 80\nNumBlocks: 2\nNumTerminals: 1\n\nalu  30\t20\nrom 10 40\n\nvdd terminal 5 5\n");
        assertEquals("alu 30x20; rom 10x40", describe(imported));
        assertNotice(imported, "--max-width 90 --max-height 80");
        assertNotice(imported, "terminals: 1 row");
    }

    @Test
    void gsrc() throws BadFileException {
        String blocks =
                "NumHardRectilinearBlocks : 1\nNumTerminals : 1\nb0 hardrectilinear 4 (2, 1) (2, 8) (12, 8) (12, 1)\np1 terminal\n";
        assertEquals("b0 10x7", pieces(blocks));
        assertEquals("b0 10x7", pieces("UCSC blocks 1.0\n# made up\nNumSoftRectangularBlocks : 0\n" + blocks));
        assertRefused(blocks + "b1 softrectangular 400 0.5 2\n", "line 5: \"b1\" is a soft block");
    }

    @Test
    void inTheBinPackingClassesHeightComesFirst() throws BadFileException {
        String instance =
                " 1 PROBLEM CLASS\n 2 N. OF ITEMS\n 1 1 RELATIVE AND ABSOLUTE N. OF INSTANCE\n 10 20 HBIN,WBIN\n 3 4 H(I),W(I),I=1,...,N\n 5 6\n\n";
        Imported<PieceSet> imported = read(instance + instance);
        assertEquals("4x3; 6x5", describe(imported));
        assertNotice(imported, "--sheet 20x10");
        assertNotice(imported, "Only the first instance");
    }
}
