package org.packwright.ui.runs;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.packwright.ui.Actions;
import org.packwright.ui.Commands;
import org.packwright.ui.Editors;
import org.packwright.ui.Icon;
import org.packwright.ui.Ids;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.compare.CompareView;

/** The toolbar and the context menu of the Runs view. They act on the selected runs. */
final class RunActions {
    private final RunsTable table;
    private final IAction stop;
    private final IAction runAgain;
    private final IAction save;
    private final IAction open;
    private final IAction compare;
    private final IAction remove;

    RunActions(IViewSite site, Runs runs, RunsTable table) {
        this.table = table;
        IWorkbenchPage page = site.getPage();
        stop = Actions.of("Stop", Icon.STOP, () -> table.selection().forEach(runs::stop));
        runAgain = Actions.of(
                "Run Again",
                Icon.RUN_AGAIN,
                () -> table.selection().forEach(run -> runs.start(run.setName(), run.set())));
        save = Actions.of("Save…", Icon.SAVE, () -> {
            page.activate(site.getPart());
            Commands.execute(Ids.SAVE_LAYOUT);
        });
        open = Actions.of(
                "Open in Editor",
                Icon.LAYOUT,
                () -> results().forEach(result -> Editors.openLayout(page, result.name(), result.layout())));
        compare = Actions.of("Compare", Icon.COMPARE, () -> compare(page));
        remove = Actions.of("Remove", Icon.REMOVE, () -> table.selection().forEach(runs::remove));

        Actions.offer(site, table.viewer(), List.of(stop, runAgain, save, open, compare, remove));
        Actions.handle(site, IWorkbenchCommandConstants.EDIT_DELETE, remove);
        table.viewer().addDoubleClickListener(event -> open.run());
    }

    void refresh() {
        List<Run> selected = table.selection();
        int results = results().size();
        stop.setEnabled(selected.stream().anyMatch(Run::isActive));
        runAgain.setEnabled(!selected.isEmpty());
        save.setEnabled(selected.size() == 1 && results == 1);
        open.setEnabled(results > 0);
        compare.setEnabled(results > 0);
        remove.setEnabled(!selected.isEmpty());
    }

    private List<NamedLayout> results() {
        return table.selection().stream().flatMap(run -> run.result().stream()).toList();
    }

    private void compare(IWorkbenchPage page) {
        List<Run> ended =
                table.selection().stream().filter(run -> !run.isActive()).toList();
        CompareView.show(page)
                .ifPresent(view -> ended.forEach(run -> run.best().ifPresent(best -> view.add(run.title(), best))));
    }
}
