package org.packwright.ui.sprites;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.ui.FileDialogs;

/** Asks for a folder of images to import. */
public final class ImportFolderHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialogs.folder(window.getShell(), "Import Image Folder")
                .ifPresent(folder -> new ImageImport().open(window.getActivePage(), List.of(folder)));
        return null;
    }
}
