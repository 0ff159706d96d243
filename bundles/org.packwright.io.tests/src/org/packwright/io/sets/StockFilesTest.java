package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertNotice;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.io.StockList;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

class StockFilesTest {
    @Test
    void readsCountPriceMaterialAndOffcutInTheSetsUnit() throws BadFileException {
        StockList list = stock("""
                Name;Length;Width;Qty;Price;Material;Thickness;Offcut
                Board;8 ft;4 ft;;€ 1.045,50;Oak;1,8 cm;no
                Rest;60 cm;40 cm;;;Oak;18;yes
                Half;1 m;1 m;3;20 EUR;;;
                Gone;1 m;1 m;0;;;;
                """, Unit.MILLIMETRE).content();
        assertEquals(
                List.of(
                        new Stock(
                                "Board",
                                new BigDecimal("2438.4"),
                                new BigDecimal("1219.2"),
                                null,
                                new BigDecimal("1045.5"),
                                "Oak 18 mm",
                                false),
                        new Stock("Rest", new BigDecimal("600"), new BigDecimal("400"), 1, null, "Oak 18 mm", true),
                        new Stock(
                                "Half",
                                new BigDecimal("1000"),
                                new BigDecimal("1000"),
                                3,
                                new BigDecimal("20"),
                                "",
                                false)),
                list.stock());
        assertNull(list.trim());
    }

    @Test
    void aCommentedSheetIsNoStock() throws BadFileException {
        assertEquals(
                List.of(sheet(48, 24)),
                stock("Length,Width\n# 96,48\n48, 24 ", Unit.INCH).content().stock());
    }

    @Test
    void takesTheLargestTrimAndReportsAMistypedColumn() throws BadFileException {
        Imported<StockList> imported =
                stock("WIDTH,HEIGHT,COPIES,TOP_TRIM,LEFT_TRIM,RIHGT_TRIM\n90,60,4,2,5,9\n", Unit.NONE);
        assertEquals(new StockList(List.of(sheet(90, 60).withCount(4)), BigDecimal.valueOf(5)), imported.content());
        assertNotice(imported, "\"RIHGT_TRIM\"");
        assertNotice(imported, "The trims differ");
    }

    @Test
    void aSavedSetOrABenchmarkFileLendsItsSheets() throws BadFileException {
        String set = """
                {"version": 1, "unit": "cm", "pieces": [], "goal": {"type": "sheets", "stock": [{"width": 9, "height": 6}]}}""";
        assertEquals(
                List.of(sheet(90, 60)), stock(set, Unit.MILLIMETRE).content().stock());
        assertEquals(
                List.of(sheet(90, 60)),
                stock("1\n90 60\n3 4\n", Unit.NONE).content().stock());
    }

    @Test
    void reportsEveryBadSheet() {
        BadFileException error = assertThrows(
                BadFileException.class, () -> stock("Length,Width,Price\n0,1,1\n1,1,free\n1,1,-2\n", Unit.NONE));
        assertEquals(List.of(2, 3, 4), error.faults().stream().map(Fault::line).toList());
        assertContains(
                assertThrows(BadFileException.class, () -> stock("Length,Width\n", Unit.NONE))
                        .getMessage(),
                "no stock sheets");
    }

    private static Imported<StockList> stock(String text, Unit unit) throws BadFileException {
        return SetFiles.parseStock(text, ImportOptions.DEFAULT, unit);
    }

    private static Stock sheet(int width, int height) {
        return Stock.of(BigDecimal.valueOf(width), BigDecimal.valueOf(height));
    }
}
