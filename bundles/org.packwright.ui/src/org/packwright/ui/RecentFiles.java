package org.packwright.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The files behind Open Recent, newest first. They are kept with the workbench's state. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int MOST_FILES = 10;

    private RecentFiles() {}

    public static List<Path> list() {
        String[] paths = settings().getArray(KEY);
        return paths == null ? List.of() : Stream.of(paths).map(Path::of).toList();
    }

    /** Notes a file that was opened or saved. Examples have a menu of their own. */
    public static void add(Path file) {
        FileInput input = new FileInput(file);
        if (!input.isExample()) {
            Stream<Path> files = Stream.concat(Stream.of(input.path()), list().stream());
            settings()
                    .put(
                            KEY,
                            files.distinct()
                                    .limit(MOST_FILES)
                                    .map(Path::toString)
                                    .toArray(String[]::new));
        }
    }

    static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentFiles.class))
                .getDialogSettings();
    }
}
