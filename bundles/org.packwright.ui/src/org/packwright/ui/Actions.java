package org.packwright.ui;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;

/** Makes the buttons and menu items that belong to one view. */
public final class Actions {
    private Actions() {}

    public static IAction of(String text, Icon icon, Runnable task) {
        return new Action(text, icon.descriptor()) {
            @Override
            public void run() {
                task.run();
            }
        };
    }

    /** Puts actions into the view's toolbar and its table's context menu, and makes Select All work in the table. */
    public static void offer(IViewSite site, TableViewer viewer, List<IAction> actions) {
        Table table = viewer.getTable();
        MenuManager menu = new MenuManager();
        actions.forEach(menu::add);
        actions.forEach(site.getActionBars().getToolBarManager()::add);
        table.setMenu(menu.createContextMenu(table));
        table.addDisposeListener(event -> menu.dispose());
        handle(site, IWorkbenchCommandConstants.EDIT_SELECT_ALL, new Action() {
            @Override
            public void run() {
                table.selectAll();
                viewer.setSelection(viewer.getSelection());
            }
        });
    }

    /** Lets an action serve a command while the view is active. */
    public static void handle(IViewSite site, String commandId, IAction action) {
        site.getService(IHandlerService.class).activateHandler(commandId, new ActionHandler(action));
    }
}
