package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.model.PieceSet;

/** Lists that people make up themselves, where a quantity, a thickness or the grain is easily misread. */
class TypedListsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1. Side 600x400~2. Top 500x300                   | Side 600x400; Top 500x300
            1,A,2,600,400~2,B,4,500,300                      | A 600x400 *2; B 500x300 *4
            Side 720 x 560 (2)~Top 800 x 560 (3)             | Side 720x560 *2; Top 800x560 *3
            2 @ 24" x 12"~4 @ 30 1/2" x 11 1/4"              | 24x12 *2; 30.5x11.25 *4
            600х400 - 2 шт~300х200 - 4 шт.                   | 600x400 *2; 300x200 *4
            Деталь;Длина, мм;Ширина, мм;Кол-во, шт~Бок;7;5;2 | Бок 7x5 *2
            Name,Length,Width,No. of pieces~Side,720,560,2   | Side 720x560 *2
            Part,L,W,T,Qty~,mm,mm,mm,pcs~A,600,400,18,2      | A 600x400 *2 [18 mm]
            Part,Size~A,18x600x400~B,600x18x400~C,40x60x18   | A 600x400 [18]; B 600x400 [18]; C 40x60 [18]
            A 600 400 18mm 2~B 500 300 6mm 3                 | A 600x400 *2 [18 mm]; B 500x300 *3 [6 mm]
            A,600,400,18,2~B,500,300,18,4                    | A 600x400 *2 [18]; B 500x300 *4 [18]
            L,W,Qty,Rotation~6,4,1,free~5,3,1,Fixed~2,1,0.0, | 6x4 ALLOWED; 5x3 LOCKED
            Part,Size~A,3/4 x 11 1/4 x 72 in                 | A 72x11.25 [0.75 in]
            """)
    void givesTheirPieces(String lines, String expected) throws BadFileException {
        assertEquals(expected, pieces(lines.replace('~', '\n')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Needed", "Units", "No.", "n"})
    void aColumnThatMayHoldTheQuantityIsPointedOut(String heading) throws BadFileException {
        String text = "Part,Length,Width," + heading + "\nA,600,400,4\nB,500,300,2\n";
        assertTrue(read(text).guessed());
        assertNotice(read(text), "If \"" + heading + "\" holds it, give --columns name,width,height,quantity.");
        assertEquals(
                "A 600x400 *4; B 500x300 *2",
                describe(read(text, ImportOptions.DEFAULT.withColumns("name,width,height,quantity"))));
    }

    @Test
    void rowNumbersAreNotTakenForQuantities() throws BadFileException {
        assertFalse(read("No.,Length,Width\n1,600,400\n2,500,300\n5,40,30\n").guessed());
    }

    @Test
    void theThirdNumberOfASizeCanBeMadeTheQuantity() throws BadFileException {
        String text = "Left side 720 x 560 x 2\nTop 800x560x1\n";
        assertNotice(read(text), "If the last is the quantity, give --columns name,width,height,quantity.");
        assertEquals(
                "Left side 720x560 *2; Top 800x560",
                describe(read(text, ImportOptions.DEFAULT.withColumns("name,width,height,quantity"))));
    }

    @Test
    void aHeightThatIsTooLargeForAThicknessIsPointedOut() throws BadFileException {
        assertNotice(read("Length,Width,Height\n600,400,18\n600,18,700\n"), "give --columns: line 3.");
    }

    @Test
    void aQuantityThatOnlyOneRowHasIsNotTakenIntoItsName() {
        assertRefused("600 400 Side\n500 300 2 Top\n100 200 Back panel\n", "line 2: the row has 4 values");
    }

    @Test
    void missingMaterialsAndSpacesArePointedOut() throws BadFileException {
        Imported<PieceSet> read = read("Length,Width,Material\n111/4,15/16,Oak\n11 1/4,5/4,\n");
        assertNotice(read, "No material is given in 1 of 2 rows");
        assertNotice(read, "111/4 for 11 1/4: line 2.");
    }

    @Test
    void anUnlabelledRowOfSumsIsPointedOut() throws BadFileException {
        assertNotice(read("Name,Length,Width\nSide,600,400\nTop,500,300\n,1100,700\n"), "The last row (1100 x 700)");
    }

    @Test
    void grainAcrossAPieceTurnsIt() throws BadFileException {
        Imported<PieceSet> read = read("Length,Width,Grain\n7,5,Length\n7,5,Width\n7,5,quer\n7,5,any\n7,5,v\n");
        assertEquals("7x5 LOCKED; 5x7 LOCKED; 5x7 LOCKED; 7x5 ALLOWED; 7x5 LOCKED", describe(read));
        assertNotice(read, "so that the grain runs along x: 2 rows, lines 3, 4.");
        assertNotice(read, "Vertical grain");
        assertEquals("7x5 LOCKED", pieces("Width,Height,Grain\n7,5,Width\n"));
    }

    @Test
    void anotherKindOfFileIsRefusedAsWhatItIs() {
        assertRefused("0 0 10 20\n10 0 30 20\n", "is a layout");
        assertRefused("%PDF-1.6\n1 0 obj\n", "is a PDF");
        assertRefused("999\r\nmade by CAD\r\n  0\r\nSECTION\r\n  2\r\nHEADER\r\n", "is a DXF drawing");
        assertRefused("{\\rtf1 600 400}", "is rich text");
        assertRefused("GIF89a", "is an image");
    }
}
