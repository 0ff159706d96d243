package org.packwright.ui.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.packwright.ui.Ids;

/** Gives the whole window to the Compare view. */
public final class ComparePerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout page) {
        page.setEditorAreaVisible(false);
        page.addView(Ids.COMPARE_VIEW, IPageLayout.TOP, IPageLayout.RATIO_MAX, page.getEditorArea());
    }
}
