package org.packwright.ui.compare;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.packwright.ui.Actions;
import org.packwright.ui.Editors;
import org.packwright.ui.FileDialogs;
import org.packwright.ui.FileDialogs.Filter;
import org.packwright.ui.Icon;
import org.packwright.ui.drawing.Viewport;
import org.packwright.ui.drawing.ViewportActions;

/** The toolbar and the context menu of the Compare view. */
final class CompareActions {
    private static final List<Filter> FILTERS = List.of(Filter.LAYOUTS, Filter.ANY);

    private final CompareView view;
    private final ComparePanel panel;
    private final ViewportActions viewportActions;
    private final IAction open;
    private final IAction remove;
    private final IAction clear;

    CompareActions(CompareView view, ComparePanel panel, Viewport viewport) {
        this.view = view;
        this.panel = panel;
        IViewSite site = view.getViewSite();
        IToolBarManager toolBar = site.getActionBars().getToolBarManager();
        viewportActions = new ViewportActions(viewport, toolBar);
        toolBar.add(new Separator());
        IAction add = Actions.of(
                "Add Layouts…",
                Icon.OPEN,
                () -> view.addFiles(FileDialogs.open(site.getShell(), "Add Layouts", FILTERS)));
        open = Actions.of(
                "Open in Editor",
                Icon.LAYOUT,
                () -> panel.selection()
                        .forEach(entry -> Editors.openLayout(site.getPage(), entry.name(), entry.layout())));
        remove = Actions.of("Remove", Icon.REMOVE, () -> view.remove(panel.selection()));
        clear = Actions.of("Remove All", Icon.CLEAR, () -> view.remove(view.entries()));

        Actions.offer(site, panel.table(), List.of(add, open, remove, clear));
        Actions.handle(site, IWorkbenchCommandConstants.EDIT_DELETE, remove);
        panel.table().addDoubleClickListener(event -> open.run());
        panel.table().addSelectionChangedListener(event -> refresh());
    }

    void refresh() {
        viewportActions.enableFor(view.entries().stream().map(Entry::drawing).toList());
        open.setEnabled(!panel.selection().isEmpty());
        remove.setEnabled(!panel.selection().isEmpty());
        clear.setEnabled(!view.entries().isEmpty());
    }
}
