package org.packwright.io.sets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;

/** Files that users may well hold their parts in, but that would only give a fault for each line if read as text. */
enum ForeignFile {
    PDF("%PDF-", "is a PDF; copy its table into a text file or a spreadsheet"),
    IMAGE(
            "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a",
            "is an image; images are packed by \"packwright sprites\", or Import Images"),
    DXF("(\\s*999\\R[^\\n]*\\n)*\\s*0\\RSECTION\\R", "is a DXF drawing; save it as SVG"),
    RICH_TEXT("\\{\\\\rtf", "is rich text; save it as plain text");

    private static final int START_BYTES = 256;

    private final Pattern start;
    private final String advice;

    ForeignFile(String start, String advice) {
        this.start = Pattern.compile(start);
        this.advice = advice;
    }

    static void refuse(Source source) throws IOException, BadFileException {
        String bytes = new String(source.firstBytes(START_BYTES), StandardCharsets.ISO_8859_1);
        for (ForeignFile kind : values()) {
            if (kind.start.matcher(bytes).lookingAt()) {
                throw source.fault(0, kind.advice);
            }
        }
    }
}
