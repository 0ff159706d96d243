package org.packwright.ui.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The configurations on the left; the plot and the statistics take all the rest. */
public final class TestPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout page) {
        page.setEditorAreaVisible(false);
        page.addView(ConfigurationsView.ID, IPageLayout.LEFT, 0.27f, page.getEditorArea());
        page.addView(TestView.ID, IPageLayout.LEFT, 0.95f, page.getEditorArea());
        page.getViewLayout(ConfigurationsView.ID).setCloseable(false);
        page.getViewLayout(TestView.ID).setCloseable(false);
    }
}
