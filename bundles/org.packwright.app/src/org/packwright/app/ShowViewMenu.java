package org.packwright.app;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;
import org.packwright.ui.Commands;
import org.packwright.ui.Editors;
import org.packwright.ui.Errors;
import org.packwright.ui.Ids;

/** Lists the product's views. The platform's own list would add those of an IDE. */
public final class ShowViewMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> view.getId().startsWith("org.packwright."))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(ShowViewMenu::item)
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(IViewDescriptor view) {
        return new ActionContributionItem(new Action(view.getLabel(), view.getImageDescriptor()) {
            @Override
            public void run() {
                Commands.page().ifPresent(page -> show(page, view.getId()));
            }
        });
    }

    /** A view that fills a perspective of its own would be of no use squeezed into another. */
    static void show(IWorkbenchPage page, String viewId) {
        if (viewId.equals(Ids.COMPARE_VIEW)) {
            Editors.showPerspective(page, Ids.COMPARE_PERSPECTIVE);
        } else if (viewId.startsWith("org.packwright.ui.experiment.")) {
            Editors.showPerspective(page, Ids.TEST_PERSPECTIVE);
        }
        try {
            page.showView(viewId);
        } catch (PartInitException e) {
            Errors.log(viewId + " does not open", e);
        }
    }
}
