package org.packwright.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Takes opened or dropped files before the set editor does. Register one at the extension point {@code
 * org.packwright.ui.fileHandlers} as {@code <handler class="..."/>}.
 */
public interface FileHandler {
    /** Asked in a background job, about folders too. */
    boolean accepts(Path path);

    /** Called on the UI thread, once for all the accepted files that came together. */
    void open(IWorkbenchPage page, List<Path> paths);
}
