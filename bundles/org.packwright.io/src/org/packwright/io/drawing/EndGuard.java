package org.packwright.io.drawing;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps the XML parser from meeting the end of a text, since Java 17's prints a stack trace if that happens inside a
 * DTD. A whole document ends before the blanks that are added here for the parser to look ahead into.
 */
final class EndGuard extends Reader {
    private final Reader text;
    private final Reader blanks = new StringReader(" ".repeat(256));

    EndGuard(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
        int read = text.read(buffer, offset, length);
        if (read < 0) {
            read = blanks.read(buffer, offset, length);
        }
        if (read < 0) {
            throw new IOException("the document is cut off");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
