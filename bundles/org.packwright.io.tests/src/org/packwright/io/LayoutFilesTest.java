package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.Layout;
import org.packwright.model.Limits;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Unit;

class LayoutFilesTest {
    private static final Layout LAYOUT = SampleLayouts.small(Unit.MILLIMETRE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.txt,0 0 60 40",
        "a.CSV,name",
        "a.pwlayout,{",
        "a.svg,<?xml",
        "a.pdf,%PDF",
        "a.png,PNG",
        "a.dxf,SECTION"
    })
    void theExtensionChoosesTheFormat(String name, String opening) throws IOException {
        LayoutFiles.write(LAYOUT, folder.resolve(name));
        assertTrue(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                .substring(0, 12)
                .contains(opening));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pwlayout", "a.txt", "a.csv"})
    void aLayoutTooLongToOpenAgainIsNotSaved(String name) {
        Sheet tooLong =
                new Sheet(new Size(Limits.MAX_LENGTH.add(BigDecimal.ONE), BigDecimal.TEN), Sheet.NO_STOCK, List.of());
        Layout layout = new Layout(LAYOUT.problem(), List.of(tooLong), List.of(), LAYOUT.provenance());
        IOException refusal = assertThrows(IOException.class, () -> LayoutFiles.write(layout, folder.resolve(name)));
        assertTrue(refusal.getMessage().contains("would not open again"), refusal.getMessage());
        assertFalse(Files.exists(folder.resolve(name)));
    }

    @Test
    void anUnknownExtensionIsRefusedWithTheKnownOnes() {
        Path file = folder.resolve("a.doc");
        String message = assertThrows(IOException.class, () -> LayoutFiles.checkWritable(file))
                .getMessage();
        assertEquals(
                file
                        + ": cannot be written: its extension must be one of .pwlayout, .txt, .csv, .svg, .pdf, .png, .dxf",
                message);
    }

    @Test
    void everyFormatLeavesTheStreamOpenAndPassesOnItsFailure() {
        for (LayoutFormat format : LayoutFiles.formats()) {
            OutputStream full = new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    throw new IOException("disk full");
                }

                @Override
                public void close() {
                    throw new AssertionError(format.id() + " closed the stream");
                }
            };
            assertEquals(
                    "disk full",
                    assertThrows(IOException.class, () -> LayoutFiles.write(LAYOUT, format, full))
                            .getMessage());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "json"})
    void withoutAnExtensionTheContentDecides(String format) throws Exception {
        Layout read = LayoutFiles.read(new ByteArrayInputStream(SampleLayouts.bytesOf(LAYOUT, format)), "-");
        assertEquals(LAYOUT.efficiency(), read.efficiency());
    }

    @Test
    void aPictureIsNotRead() throws IOException {
        LayoutFiles.write(LAYOUT, folder.resolve("a.svg"));
        BadFileException error = assertThrows(BadFileException.class, () -> LayoutFiles.read(folder.resolve("a.svg")));
        assertEquals(
                "is a picture; a layout is read from .pwlayout, .txt, .csv",
                error.faults().get(0).cause());
    }

    @Test
    void layoutsAreToldFromSets() throws IOException {
        for (String name : List.of("a.txt", "a.csv", "a.pwlayout")) {
            LayoutFiles.write(SampleLayouts.plan(), folder.resolve(name));
            assertTrue(LayoutFiles.holdsLayout(folder.resolve(name)), name);
        }
        assertTrue(LayoutFiles.holdsLayout(Files.writeString(folder.resolve("b.txt"), "1 1 2 2\n# efficiency 0.4\n")));
        assertFalse(LayoutFiles.holdsLayout(Files.writeString(folder.resolve("c.txt"), "# pieces\n3 2\n")));
        assertFalse(LayoutFiles.holdsLayout(Files.writeString(folder.resolve("d.txt"), "1 600 400 2\n2 300 200 1\n")));
        assertFalse(LayoutFiles.holdsLayout(Files.writeString(folder.resolve("e.csv"), "name,width,height\na,3,2\n")));
        assertFalse(LayoutFiles.holdsLayout(folder.resolve("missing.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "ru", "tr"})
    void theLocaleChangesNothing(String language) throws IOException {
        Locale before = Locale.getDefault();
        for (String format : List.of("txt", "csv", "json", "svg", "dxf")) {
            String expected = SampleLayouts.textOf(SampleLayouts.plan(), format);
            Locale.setDefault(Locale.forLanguageTag(language));
            try {
                assertEquals(expected, SampleLayouts.textOf(SampleLayouts.plan(), format));
            } finally {
                Locale.setDefault(before);
            }
        }
    }
}
