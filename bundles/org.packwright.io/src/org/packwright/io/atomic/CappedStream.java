package org.packwright.io.atomic;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Limits;

/** Fails once a file grows too large to be opened again. */
final class CappedStream extends FilterOutputStream {
    private long room = Limits.MAX_FILE_BYTES;

    CappedStream(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int value) throws IOException {
        take(1);
        out.write(value);
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
        take(length);
        out.write(bytes, offset, length);
    }

    private void take(int bytes) throws IOException {
        room -= bytes;
        if (room < 0) {
            throw new IOException("it would be larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20)
                    + " MB, and would not open again");
        }
    }
}
