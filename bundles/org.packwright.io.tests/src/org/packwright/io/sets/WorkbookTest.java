package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertNotice;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.read;
import static org.packwright.io.sets.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.BadFileException;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.io.SetFiles;
import org.packwright.model.PieceSet;

class WorkbookTest {
    private static final String HEADER = row(3, "", "Name", "Length", "Width", "Qty");

    @Test
    void readsTheSheetThatHoldsTheTable(@TempDir Path folder) throws IOException, BadFileException {
        String parts = row(1, "Wardrobe")
                + HEADER
                + row(4, "", "Дверь", "90.19999999999999", "1.125", "<c><f>1+1</f><v>2</v></c>")
                + row(6, "", "Top", "600,5", "300")
                + row(7, "", "Total", "", "", "3");
        Path file = Files.write(folder.resolve("list.xlsx"), Workbooks.of(row(1, "Read me first"), parts));
        Imported<PieceSet> imported = SetFiles.read(file, ImportOptions.DEFAULT);
        assertEquals("Дверь 90.2x1.125 *2; Top 600.5x300", describe(imported));
        assertNotice(imported, "only \"Sheet2\"");
        assertFalse(imported.guessed());
    }

    @Test
    void aNumberFormatMayGiveTheUnit() throws IOException, BadFileException {
        byte[] workbook = Workbooks.of(HEADER + row(4, "", "A", "<c s='2'><v>60</v></c>", "400 mm"));
        assertEquals("A 600x400", describe(read(workbook, ImportOptions.DEFAULT)));
    }

    @Test
    void datesAndErrorsAreNoSizes() throws IOException {
        byte[] workbook = Workbooks.of(HEADER
                + row(4, "", "A", "<c s='1'><v>45355</v></c>", "1")
                + row(9, "", "B", "1", "<c t='e'><v>#REF!</v></c>"));
        assertEquals(
                "input, line 4: Length must be a number, but is \"a date\"\ninput, line 9: Width must be a number, but is \"#REF!\"",
                causeOf(workbook));
    }

    @Test
    void stylesAreOptional() throws IOException, BadFileException {
        Map<String, String> parts = Workbooks.parts(row(1, "3", "4"));
        parts.remove("xl/styles.xml");
        assertEquals("3x4", describe(read(Workbooks.zip(parts), ImportOptions.DEFAULT)));
    }

    @Test
    void otherArchivesAreRefusedByName() throws IOException {
        assertContains(causeOf(Workbooks.zip(Map.of("content.xml", "<a/>"))), "no .xlsx workbook");
        assertContains(causeOf(Arrays.copyOf(Workbooks.of(HEADER), 200)), "is damaged");
        assertContains(causeOf(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}), "old .xls");
        assertContains(causeOf(Workbooks.of(" ".repeat(20 << 20))), "expands to more than the limit");
    }

    private static String causeOf(byte[] workbook) {
        return assertThrows(BadFileException.class, () -> read(workbook, ImportOptions.DEFAULT))
                .getMessage();
    }
}
