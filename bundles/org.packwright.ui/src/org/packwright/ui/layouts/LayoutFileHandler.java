package org.packwright.ui.layouts;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchPage;
import org.packwright.io.LayoutFiles;
import org.packwright.ui.Editors;
import org.packwright.ui.FileHandler;
import org.packwright.ui.FileInput;
import org.packwright.ui.Ids;
import org.packwright.ui.RecentFiles;
import org.packwright.ui.compare.CompareView;

/** Opens one layout in an editor. Several are compared, and so is one that joins a comparison in sight. */
public final class LayoutFileHandler implements FileHandler {
    @Override
    public boolean accepts(Path path) {
        return LayoutFiles.holdsLayout(path);
    }

    @Override
    public void open(IWorkbenchPage page, List<Path> paths) {
        paths.forEach(RecentFiles::add);
        if (paths.size() > 1 || page.getPerspective().getId().equals(Ids.COMPARE_PERSPECTIVE)) {
            CompareView.show(page).ifPresent(view -> view.addFiles(paths));
        } else {
            Editors.open(page, new FileInput(paths.get(0)), Ids.LAYOUT_EDITOR);
        }
    }
}
