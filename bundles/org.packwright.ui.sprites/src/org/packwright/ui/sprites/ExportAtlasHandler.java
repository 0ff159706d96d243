package org.packwright.ui.sprites;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.packwright.sprites.pack.SpriteSet;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.NamedLayout;

/** Exports the layout on show, or says how to get one that holds images. */
public final class ExportAtlasHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        CurrentLayout.of(window.getActivePage())
                .map(NamedLayout::layout)
                .filter(layout -> SpriteSet.hasPictures(layout.problem().pieces()))
                .ifPresentOrElse(
                        layout -> new AtlasExport(window, layout).start(),
                        () -> MessageDialog.openInformation(
                                window.getShell(),
                                AtlasExport.TITLE,
                                "An atlas is made from a finished layout of images. "
                                        + "Choose File > Import Images, and then Solve."));
        return null;
    }
}
