package org.packwright.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.packwright.model.Layout;
import org.packwright.model.PieceSet;

/** Opens sets, layouts and files. */
public final class Editors {
    private Editors() {}

    public static Optional<IEditorPart> openSet(IWorkbenchPage page, String name, PieceSet set) {
        return open(page, new UntitledInput(name, set), Ids.SET_EDITOR);
    }

    public static Optional<IEditorPart> openLayout(IWorkbenchPage page, String name, Layout layout) {
        return open(page, new LayoutInput(new NamedLayout(name, layout)), Ids.LAYOUT_EDITOR);
    }

    /** Finds out in the background what each file holds, then opens it where it belongs. */
    public static void openFiles(IWorkbenchPage page, List<Path> files) {
        Background.run("Open", () -> FileRouter.sort(files), router -> router.open(page));
    }

    /** Opens an editor, in the Pack perspective if the current one has no room for editors. */
    public static Optional<IEditorPart> open(IWorkbenchPage page, IEditorInput input, String editorId) {
        if (!page.isEditorAreaVisible()) {
            showPerspective(page, Ids.PACK_PERSPECTIVE);
        }
        try {
            return Optional.ofNullable(page.openEditor(input, editorId));
        } catch (PartInitException e) {
            Errors.log("No editor opens for " + input.getName(), e);
            Errors.show("Open", input.getName() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    public static void showPerspective(IWorkbenchPage page, String id) {
        page.setPerspective(page.getWorkbenchWindow()
                .getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId(id));
    }
}
