package org.packwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The set on the left, its layout on the right, and the runs below. */
public final class PackPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout page) {
        IFolderLayout below = page.createFolder("below", IPageLayout.BOTTOM, 0.77f, page.getEditorArea());
        below.addView(Ids.RUNS_VIEW);
        below.addView(Ids.PROGRESS_VIEW);
        page.addView(Ids.LAYOUT_VIEW, IPageLayout.RIGHT, 0.5f, page.getEditorArea());
    }
}
