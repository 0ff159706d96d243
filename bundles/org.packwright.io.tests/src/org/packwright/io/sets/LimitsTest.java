package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.read;
import static org.packwright.io.sets.Readings.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.ImportOptions;
import org.packwright.io.SetFiles;
import org.packwright.model.Limits;

class LimitsTest {
    @Test
    void aMillionRowsAreReadAndOneMoreIsRefused() throws BadFileException {
        String million = "1234 5678\n".repeat(Limits.MAX_COPIES);
        assertEquals(Limits.MAX_COPIES, read(million).content().problem().copies());
        assertRefused(million + "1 1\n", "line 1000001: the pieces pass the limit of 1000000 copies");
    }

    @Test
    void quantitiesCountOneByOneAndTogether() {
        assertRefused("Length,Width,Qty\n1,1,1000000000\n", "line 2: the quantity 1000000000 is over the limit");
        assertRefused("Length,Width,Qty\n1,1,1e12\n", "over the limit of 1000000 copies");
        assertRefused("Length,Width,Qty\n1,1,600000\n1,1,600000\n", "line 3: the pieces pass the limit");
    }

    @Test
    void anOversizedFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_FILE_BYTES + 1);
        }
        assertContains(
                assertThrows(BadFileException.class, () -> SetFiles.read(file, ImportOptions.DEFAULT))
                        .getMessage(),
                "limit of 256 MB");
    }

    @Test
    void endlessLinesAndNestingAreRefused() {
        assertRefused("1 2\n" + "9".repeat(2 << 20), "line 2: the line is longer than the limit");
        assertRefused("{\"version\": 1, \"a\": " + "[".repeat(100_000), "nested deeper than the limit");
    }

    @Test
    void faultsStopAtAThousand() {
        List<Fault> faults = refusal("0 0\n".repeat(5000)).faults();
        assertEquals(1001, faults.size());
        assertContains(faults.get(1000).cause(), "stopped reading");
    }
}
