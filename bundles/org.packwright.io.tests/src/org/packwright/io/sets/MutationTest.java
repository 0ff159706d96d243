package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.packwright.io.sets.Readings.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.SetFiles;
import org.packwright.model.Unit;

/** However a valid file is damaged, reading it ends in pieces or in faults that are fit to show. */
class MutationTest {
    private static final int MUTANTS = 150;
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\r",
            " ",
            "\t",
            "#",
            "-",
            "0",
            "/",
            "x",
            ".",
            "'",
            "e99",
            "99999999999",
            "½",
            "\0",
            "{",
            "[",
            "<",
            ">",
            "&",
            "(",
            ":",
            "mm",
            "px",
            "null",
            "\u00A0");
    private static final String SHEET =
            Workbooks.row(1, "Length", "Width", "Qty") + Workbooks.row(2, "600.5", "<c s='2'><v>40</v></c>", "2");

    static Stream<String> files() {
        return Stream.of(
                "# unit: mm\n10 20\n3.5 4\n1,200 7\n",
                "Left side 11 1/4\" 2' 6\" 2\nTop 600 x 400 3\n",
                "sep=;\nName;Length (cm);Width;Qty;Can rotate;Material;Thickness;Price;Trim\n\"A;b\";1.200,5;40 mm;2;yes;Oak;18;5 €;1\nTotal;;;2\n",
                "Size,Qty,Enabled\n600x400x18,2,true\n30x20,1,false\n",
                "2\n20 10\n1 3 4 2 2 0\n2 5 6 1 1 0\n",
                "Outline: 9 9\nNumBlocks: 2\na 3 4\nb hardrectilinear 4 (0, 0) (0, 3) (4, 3) (4, 0)\np terminal 1 1\n",
                "1 PROBLEM CLASS\n1 N. OF ITEMS\n1 1\n9 9 HBIN,WBIN\n3 4\n",
                """
                {"version": 1, "unit": "mm", "settings": {"time": 2, "seed": 3}, "goal": {"type": "sheets", "stock": [{"width": 9, "height": 9}]},
                "pieces": [{"name": "A", "width": 1.5, "height": 2, "quantity": 2, "rotate": true}]}""",
                """
                <!DOCTYPE svg [<!ENTITY a "5">]><svg width="9mm" height="9mm" viewBox="0 0 9 9"><style>.a{fill:url(#b)}</style>
                <g transform="rotate(30)"><path id="p" class="a" d="M0 0C1 2 3 4 5 0a2 2 0 0 1 3 3z"/></g><use href="#p" x="&a;"/></svg>""");
    }

    @ParameterizedTest
    @MethodSource("files")
    void damagedText(String text) {
        Random random = new Random(text.hashCode());
        for (int i = 0; i < MUTANTS; i++) {
            byte[] bytes = mutate(text, random).getBytes(StandardCharsets.UTF_8);
            check(random.nextInt(4) == 0 ? flip(bytes, random) : bytes);
        }
    }

    @Test
    void damagedWorkbooks() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < MUTANTS / 2; i++) {
            Map<String, String> parts = Workbooks.parts(SHEET);
            String part = List.copyOf(parts.keySet()).get(random.nextBoolean() ? 0 : random.nextInt(parts.size()));
            parts.put(part, mutate(parts.get(part), random));
            check(random.nextBoolean() ? Workbooks.zip(parts) : flip(Workbooks.of(SHEET), random));
        }
    }

    private static void check(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        assertDoesNotThrow(
                () -> {
                    checkFaults(() -> read(bytes, ImportOptions.DEFAULT));
                    checkFaults(() -> SetFiles.parseStock(text, ImportOptions.DEFAULT, Unit.INCH));
                    checkFaults(() -> SetFiles.preview(text, ImportOptions.DEFAULT));
                },
                text);
    }

    private static void checkFaults(Callable<?> reading) throws Exception {
        try {
            reading.call();
        } catch (BadFileException e) {
            assertFalse(e.faults().isEmpty());
            for (Fault fault : e.faults()) {
                assertFalse(
                        fault.cause().isBlank()
                                || fault.cause().matches("(?s)null|.*(Exception|java\\.|cannot be read).*"),
                        fault.cause());
            }
        }
    }

    private static String mutate(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(mutant.length() + 1);
            int end = Math.min(mutant.length(), start + random.nextInt(random.nextInt(10) == 0 ? 200 : 4));
            mutant.replace(start, end, random.nextBoolean() ? "" : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
        }
        return mutant.toString();
    }

    private static byte[] flip(byte[] bytes, Random random) {
        if (bytes.length > 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }
}
