package org.packwright.ui.sprites;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.sprites.ImageNames;
import org.packwright.ui.FileDialogs;

/** Asks for image files to import. */
public final class ImportImagesHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        List<FileDialogs.Filter> filters =
                List.of(new FileDialogs.Filter("Images", ImageNames.EXTENSIONS), FileDialogs.Filter.ANY);
        List<Path> files = FileDialogs.open(window.getShell(), ImageImport.TITLE, filters);
        if (!files.isEmpty()) {
            new ImageImport().open(window.getActivePage(), files);
        }
        return null;
    }
}
