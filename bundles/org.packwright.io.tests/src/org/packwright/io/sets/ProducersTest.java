package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.model.PieceSet;

/** Made-up rows under the headers that cut list programs write. */
class ProducersTest {
    private static final String TWO_THICKNESSES =
            "Length,Width,Material,Thickness (mm)\n1,1,Oak,18\n2,2,Oak,8\n3,3,Ash,1.8 cm\n4,4,Ash dark,18\n";

    @Test
    void cutListOptimizer() throws BadFileException {
        Imported<PieceSet> imported = read("""
                Length,Width,Qty,Material,Label,Enabled,Grain direction,Top band
                600,300,2,Oak,Side,TRUE,h,
                500,300,1,Oak,Old,false,,
                400,200,1,Oak,Shelf,true,,ABS
                """);
        assertEquals("Side 600x300 *2 LOCKED [Oak]; Shelf 400x200 [Oak]", describe(imported));
        assertNotice(imported, "disabled: line 3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;\
            Length;Width;Thickness;Area - final;Material type;Material name;Description;\
            Edge Length 1 | Sheet Goods | Edge Banding
            Nr.;Bezeichnung;Anzahl;Länge - roh;Breite - roh;Dicke - roh;\
            Länge;Breite;Dicke;Fläche - fertig;Materialtyp;Materialname;Beschreibung;\
            Kantenband Länge 1 | Platte | Kantenband
            N°;Désignation;Quantité;Longueur débit;Largeur débit;Épaisseur débit;\
            Longueur capable;Largeur capable;Épaisseur capable;Surface finie;Type de matière;Nom de la matière;\
            Description;Chant Longueur 1 | Panneau | Bande de chant
            N°;Определение;Количество;Длина - пильная;Ширина - пильная;Толщина - пильная;\
            Пильная длина;Ширина;Толщина;Площадь - фактическая;Тип материала;Имя материала;\
            Название;Кромка по длине 1 | Панель | Кромочный
            '' | Sheet Goods | Edge Banding
            """)
    void openCutListIsCutRawAndWithoutItsEdging(String header, String sheet, String edging) throws BadFileException {
        String rest = ";".repeat(11) + "\n";
        Imported<PieceSet> imported = read(header + "\n"
                + "A;door#2;2;~ 710 mm;410 mm;19 mm;700 mm;400 mm;19 mm;0,28 m²;" + sheet + ";Ash;\"\";" + rest
                + "A;strip;1;700 mm;23 mm;1 mm;700 mm;23 mm;1 mm;;" + edging + ";ABS;;" + rest
                + "A;hinge;4;;;;;;;;Hardware;Steel;;" + rest
                + "A;lid;1;300 mm;200 mm;19 mm;300 mm;200 mm;19 mm;;Undefined;;;" + rest);
        assertEquals("door#2 710x410 *2 [Ash 19 mm]; lid 300x200 [Undefined 19 mm]", describe(imported));
        assertNotice(imported, "edge banding: line 3.");
        assertNotice(imported, "hardware: line 4.");
    }

    @Test
    void maxCut() throws BadFileException {
        assertEquals("A 795x300 *2 LOCKED [MDF]; B 500x100 ALLOWED [MDF]; C 10x10 [MDF]", pieces("""
                Sep=,
                Type,Name,Length,Width,Quantity,Notes,\
                Can Rotate (0 = No / 1 = Yes / 2 = Same As Material),Material,Edging Length 1
                "Input Panel","A","795 mm","300 mm","2","","0","MDF",""
                "Input Panel","B","500 mm","100 mm","1","","1","MDF",""
                "Input Hardware","Knob","","","4","","","",""
                "Input Panel","C","10 mm","10 mm","1","","2","MDF",""
                """));
    }

    @Test
    void cutListPlus() throws BadFileException {
        assertEquals("007 30x11.25 *2 LOCKED [Maple 0.75 in]", pieces("""
                Part #,Sub-Assembly,Description,Copies,Thickness(T),Width(W),Length(L),\
                Material Type,Material Name,Can Rotate,
                P-1,Desk, 007,2,3/4",11 1/4", 30",SG,Maple,No,
                """));
    }

    @Test
    void inFusionHeightIsThickness() throws BadFileException {
        assertEquals(
                "Left,Right 30x12 *2 [Pine 0.5 in]",
                pieces("count,material,length (in),width (in),height (in),names\n2,Pine,30,12,0.5,\"Left,Right\"\n"));
        assertEquals(
                "Top 600.5x300 [18 mm]",
                pieces("Part name,Quantity,Width mm,Length mm,Height mm\nTop,1,300,\"600,5\",18\n"));
    }

    @Test
    void freeCad() throws BadFileException {
        assertEquals("Rail 900x80 [27]", pieces("part name,length,width,thickness\nRail,900.0,80.0,27.0\n"));
    }

    @Test
    void inPackingSolverOrientedMeansLocked() throws BadFileException {
        assertEquals(
                "0 5x4 *3 LOCKED; 1 2x2 ALLOWED",
                pieces("ID,WIDTH,HEIGHT,PROFIT,COPIES,ORIENTED\n0,5,4,2.7e+07,3,1\n1,2,2,4,1,0\n"));
    }

    @Test
    void grainInOtherLanguages() throws BadFileException {
        assertEquals("8x4 LOCKED; 8x4 ALLOWED", pieces("Longueur;Largeur;Fil\n8;4;oui\n8;4;non\n"));
        assertEquals("8x4 LOCKED; 8x4", pieces("Длина;Ширина;Текстура\n8;4;вдоль\n8;4;\n"));
    }

    @Test
    void aMaterialIsPickedWithOrWithoutItsThickness() throws BadFileException {
        Imported<PieceSet> ash = read(TWO_THICKNESSES, ImportOptions.DEFAULT.withMaterial("ash"));
        assertEquals("3x3 [Ash 18 mm]", describe(ash));
        assertEquals(List.of("Oak 18 mm", "Oak 8 mm", "Ash 18 mm", "Ash dark 18 mm"), ash.materials());
        assertEquals("2x2 [Oak 8 mm]", describe(read(TWO_THICKNESSES, ImportOptions.DEFAULT.withMaterial("Oak 8"))));
    }

    @ParameterizedTest
    @CsvSource({"Oak, in several thicknesses", "Teak, has no material"})
    void aMaterialThatIsNotOneListsTheChoices(String material, String cause) {
        BadFileException error = assertThrows(
                BadFileException.class, () -> read(TWO_THICKNESSES, ImportOptions.DEFAULT.withMaterial(material)));
        assertContains(error.getMessage(), cause);
        assertContains(error.getMessage(), "\"Oak 8 mm\"");
    }
}
