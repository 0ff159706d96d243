package org.packwright.ui.runs;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.packwright.io.display.Measures;
import org.packwright.ui.Columns;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;

/** The table of runs. The run that is shown is among those selected. */
final class RunsTable {
    private final Runs runs;
    private final TableViewer viewer;
    private List<Run> listed = List.of();
    private List<Run> lastActive = List.of();
    private @Nullable Run lastShown;

    RunsTable(Composite parent, Runs runs) {
        this.runs = runs;
        viewer = new Columns<>(parent, Run.class)
                .text("Run", 45, run -> Integer.toString(run.number()))
                .text("Set", 200, Run::setName)
                .text("Algorithm", 100, run -> run.set().settings().algorithm())
                .text("State", 150, RunTexts::state, RunTexts::icon)
                .number(
                        "Efficiency",
                        90,
                        run -> run.best()
                                .map(best -> Measures.percent(best.efficiency()))
                                .orElse(""))
                .number("Size", 220, run -> run.best().map(Drawing::extent).orElse(""))
                .number("Time", 70, run -> run.seconds() > 0 ? Measures.seconds(run.seconds()) : "")
                .viewer();
        // The widget's event, unlike the viewer's, comes from the user alone.
        viewer.getTable().addListener(SWT.Selection, event -> {
            List<Run> selected = selection();
            if (event.item != null && event.item.getData() instanceof Run clicked && selected.contains(clicked)) {
                runs.show(clicked);
            } else if (!selected.isEmpty()) {
                runs.show(selected.get(0));
            }
        });
    }

    TableViewer viewer() {
        return viewer;
    }

    List<Run> selection() {
        return Stream.of(viewer.getStructuredSelection().toArray())
                .map(Run.class::cast)
                .toList();
    }

    void refresh() {
        List<Run> all = runs.all();
        if (all.equals(listed)) {
            viewer.update(lastActive.toArray(), null);
        } else {
            listed = all;
            viewer.setInput(all);
        }
        lastActive = all.stream().filter(Run::isActive).toList();
        Run shown = Optionals.orNull(runs.shown());
        List<Run> selected = selection();
        if (shown != null && !selected.contains(shown) && (shown != lastShown || selected.isEmpty())) {
            viewer.setSelection(new StructuredSelection(shown), true);
        }
        lastShown = shown;
    }
}
