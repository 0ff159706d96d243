package org.packwright.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FilledRowsTest {
    @Test
    void countsOnlyRowsWithAValueWhereverTheBufferEnds() {
        String sheet = "<row><c><v>1</v></c><c><v>2</v></c></row><row r=\"2\"><c s=\"1\"/></row><row r=\"3\"/>"
                + "<x:row><x:c><x:is><x:t>a</x:t></x:is></x:c></x:row>";
        FilledRows rows = new FilledRows();
        for (byte next : sheet.getBytes(StandardCharsets.UTF_8)) {
            rows.scan(new byte[] {next}, 1);
        }
        assertEquals(2, rows.count());
    }
}
