package org.packwright.ui.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.packwright.ui.Actions;
import org.packwright.ui.Icon;
import org.packwright.ui.editor.clipboard.TableClipboard;
import org.packwright.ui.editor.importing.Imports;
import org.packwright.ui.editor.page.SetPage;
import org.packwright.ui.editor.page.TablesPanel;
import org.packwright.ui.editor.table.Grid;
import org.packwright.ui.editor.table.GridModel;

/** Gives the workbench's commands their meaning in one editor, and offers them in its toolbar and context menus. */
public final class EditorCommands {
    private static final String PREFIX = "org.packwright.ui.editor.";

    private final IEditorSite site;
    private final SetPage page;
    private final TablesPanel tables;
    private final Imports imports;
    private final TableClipboard clipboard;
    private final List<Runnable> updates = new ArrayList<>();

    private EditorCommands(IEditorSite site, SetPage page) {
        this.site = site;
        this.page = page;
        tables = page.tables();
        imports = new Imports(page);
        clipboard = new TableClipboard(page, imports);
    }

    public static void install(IEditorSite site, SetPage page, FileCommands file) {
        EditorCommands commands = new EditorCommands(site, page);
        List<IAction> rowActions = commands.rowActions();
        commands.addContextMenus(commands.clipboardActions(), rowActions);
        commands.addTools(rowActions);
        commands.add(PREFIX + "filter", page::isShowingSet, page.tables()::focusFilter);
        commands.addForFile(PREFIX + "importPieces", page::isShowingSet, commands.imports::choosePieces);
        commands.addForFile(PREFIX + "importStock", page::isShowingSet, commands.imports::chooseStock);
        commands.addForFile(PREFIX + "export", page::isShowingSet, file::export);
        commands.addForFile(PREFIX + "reviewImport", file::canReviewImport, file::reviewImport);
        HistoryHandler.install(site, page);
        Runnable update = () -> commands.updates.forEach(Runnable::run);
        page.onChange(update);
        page.tables().onSelection(update);
    }

    private List<IAction> rowActions() {
        BooleanSupplier hasRows = () -> model().hasSelectedRows();
        return List.of(
                withIcon(
                        Icon.ADD,
                        add(
                                PREFIX + "addRow",
                                page::isShowingSet,
                                () -> tables.active().startNewRow())),
                withIcon(
                        Icon.DUPLICATE,
                        add(PREFIX + "duplicateRows", hasRows, () -> settled().duplicateRows("Duplicate Rows"))),
                withIcon(
                        Icon.REMOVE,
                        add(PREFIX + "deleteRows", hasRows, () -> settled().deleteRows("Delete Rows"))));
    }

    private List<IAction> clipboardActions() {
        edit(IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll, () -> model().selectAll());
        edit(IWorkbenchCommandConstants.EDIT_DELETE, text -> text.insert(""), () -> model().delete("Delete"));
        return List.of(
                withIcon(Icon.CUT, edit(IWorkbenchCommandConstants.EDIT_CUT, Text::cut, clipboard::cut)),
                withIcon(Icon.COPY, edit(IWorkbenchCommandConstants.EDIT_COPY, Text::copy, clipboard::copy)),
                withIcon(Icon.PASTE, edit(IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, clipboard::paste)));
    }

    private void addContextMenus(List<IAction> first, List<IAction> second) {
        for (Grid<?> grid : List.of(tables.pieces(), tables.stock())) {
            MenuManager menu = new MenuManager();
            first.forEach(menu::add);
            menu.add(new Separator());
            second.forEach(menu::add);
            grid.control().setMenu(menu.createContextMenu(grid.control()));
        }
    }

    private void addTools(List<IAction> rowActions) {
        IAction importRows = Actions.of("Import Rows from a File…", Icon.OPEN, () -> {
            if (tables.active() == tables.stock()) {
                imports.chooseStock();
            } else {
                imports.choosePieces();
            }
        });
        tables.setTools(
                Stream.concat(rowActions.stream(), Stream.of(importRows)).toList());
    }

    /** A command that works on the text field that has the focus, or else on the table. */
    private IAction edit(String commandId, Consumer<Text> inText, Runnable inTable) {
        return add(commandId, page::isShowingSet, () -> {
            if (page.shell().getDisplay().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else if (!page.isFocusInForms()) {
                inTable.run();
            }
        });
    }

    private IAction add(String commandId, BooleanSupplier enabled, Runnable work) {
        IAction action = action(commandId, enabled, work);
        site.getService(IHandlerService.class).activateHandler(commandId, new ActionHandler(action));
        return action;
    }

    /** A command that, like Save, also works while a view has the focus. */
    private void addForFile(String commandId, BooleanSupplier enabled, Runnable work) {
        IHandlerService handlers = site.getWorkbenchWindow().getService(IHandlerService.class);
        IHandler handler = new ActionHandler(action(commandId, enabled, work));
        IHandlerActivation activation =
                handlers.activateHandler(commandId, handler, new ActiveEditorIs(site.getPart()));
        tables.pieces().control().addDisposeListener(event -> handlers.deactivateHandler(activation));
    }

    private IAction action(String commandId, BooleanSupplier enabled, Runnable work) {
        IAction action = new Action(nameOf(commandId)) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setActionDefinitionId(commandId);
        action.setEnabled(false);
        updates.add(() -> action.setEnabled(enabled.getAsBoolean()));
        return action;
    }

    private String nameOf(String commandId) {
        try {
            return site.getService(ICommandService.class).getCommand(commandId).getName();
        } catch (NotDefinedException e) {
            throw new IllegalStateException(commandId + " is missing from plugin.xml", e);
        }
    }

    private GridModel<?> model() {
        return tables.active().model();
    }

    private GridModel<?> settled() {
        tables.active().commitTyping();
        return model();
    }

    private static IAction withIcon(Icon icon, IAction action) {
        action.setImageDescriptor(icon.descriptor());
        return action;
    }
}
