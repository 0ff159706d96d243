package org.packwright.io.atomic;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.packwright.model.Limits;

class CappedStreamTest {
    @Test
    void takesAsMuchAsCanBeReadAndNoMore() throws IOException {
        try (OutputStream out = new CappedStream(OutputStream.nullOutputStream())) {
            byte[] megabyte = new byte[1 << 20];
            for (long written = 0; written < Limits.MAX_FILE_BYTES; written += megabyte.length) {
                out.write(megabyte);
            }
            assertTrue(assertThrows(IOException.class, () -> out.write(0))
                    .getMessage()
                    .contains("256 MB"));
        }
    }
}
