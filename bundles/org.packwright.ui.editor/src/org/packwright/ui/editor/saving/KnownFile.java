package org.packwright.ui.editor.saving;

import java.nio.file.Path;
import org.packwright.io.SetFiles;
import org.packwright.io.text.Extensions;
import org.packwright.ui.FileInput;

/**
 * A file as the editor last read or wrote it.
 *
 * @param foreign whether another program may have written it, with more in it than the set that was read
 */
public record KnownFile(Path path, FileStamp stamp, boolean foreign) {
    static final String SET_EXTENSION = "pwset";

    public static boolean isSetFile(Path path) {
        return Extensions.of(path).equals(SET_EXTENSION);
    }

    /** A file that is gone has not: writing it again destroys nothing. */
    public boolean hasChanged() {
        FileStamp now = FileStamp.of(path);
        return !now.equals(stamp) && !now.equals(FileStamp.MISSING);
    }

    boolean canBeReplaced() {
        return SetFiles.writableExtensions().contains(Extensions.of(path)) && !new FileInput(path).isExample();
    }
}
