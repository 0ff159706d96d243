package org.packwright.app;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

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
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), view.getId(), IWorkbenchCommandConstants.VIEWS_SHOW_VIEW, SWT.PUSH);
        item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
        item.label = view.getLabel();
        item.icon = view.getImageDescriptor();
        return new CommandContributionItem(item);
    }
}
