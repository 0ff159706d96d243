package org.packwright.ui.editor.saving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** Enough about a file to tell whether it has been written since. */
public record FileStamp(long size, long modifiedMicros) {
    static final FileStamp MISSING = new FileStamp(-1, 0);

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    attributes.size(), attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
        } catch (IOException e) {
            // Reading or writing the file will name the cause.
            return MISSING;
        }
    }
}
