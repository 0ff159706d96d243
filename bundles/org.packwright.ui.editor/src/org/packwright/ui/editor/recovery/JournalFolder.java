package org.packwright.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** Where journals lie: with the workbench's state, which only one running workbench uses at a time. */
final class JournalFolder {
    private static final String EXTENSION = ".json";

    /** Starts the names of this run's journals. A process id alone can come again after a restart. */
    private static final String RUN = UUID.randomUUID() + "_";

    private JournalFolder() {}

    static Path path() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(JournalFolder.class))
                .append("unsaved")
                .toPath();
    }

    static Path newFile() {
        return path().resolve(RUN + UUID.randomUUID() + EXTENSION);
    }

    /** The journals of earlier runs. */
    static List<Path> leftBehind() throws IOException {
        if (!Files.isDirectory(path())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path())) {
            return files.filter(file -> file.toString().endsWith(EXTENSION)
                            && !file.getFileName().toString().startsWith(RUN))
                    .sorted()
                    .toList();
        }
    }
}
