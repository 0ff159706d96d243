package org.packwright.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.ui.Editors;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.FileDialogs.Filter;

/** File > Open. */
public final class OpenHandler extends AbstractHandler {
    // Sets are known by their content, whatever their extension, so no filter comes first.
    private static final List<Filter> FILTERS = List.of(Filter.ANY, Filter.SETS, Filter.LAYOUTS);

    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        List<Path> files = FileDialogs.open(window.getShell(), "Open", FILTERS);
        Editors.openFiles(window.getActivePage(), files);
        return null;
    }
}
