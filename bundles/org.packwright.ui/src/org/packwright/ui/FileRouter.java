package org.packwright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;

/** Files that came together, sorted by who opens them. What no {@link FileHandler} accepts is taken for a set. */
final class FileRouter {
    private final Map<FileHandler, List<Path>> handled = new LinkedHashMap<>();
    private final List<Path> sets = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    private FileRouter() {}

    static FileRouter sort(List<Path> files) throws CoreException {
        FileRouter router = new FileRouter();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(Ids.BUNDLE, "fileHandlers")) {
            router.handled.put((FileHandler) element.createExecutableExtension("class"), new ArrayList<>());
        }
        files.forEach(router::add);
        return router;
    }

    private void add(Path file) {
        if (!Files.exists(file)) {
            refusals.add(file + ": no such file");
            return;
        }
        for (Map.Entry<FileHandler, List<Path>> entry : handled.entrySet()) {
            if (entry.getKey().accepts(file)) {
                entry.getValue().add(file);
                return;
            }
        }
        if (Files.isDirectory(file)) {
            refusals.add(file + ": is a folder, and holds nothing to open");
        } else {
            sets.add(file);
        }
    }

    void open(IWorkbenchPage page) {
        for (Path set : sets) {
            Editors.open(page, new FileInput(set), Ids.SET_EDITOR);
            RecentFiles.add(set);
        }
        handled.forEach((handler, files) -> {
            if (!files.isEmpty()) {
                handler.open(page, files);
            }
        });
        if (!refusals.isEmpty()) {
            Errors.show("Open", String.join("\n", refusals));
        }
    }
}
