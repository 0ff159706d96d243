package org.packwright.ui.editor.table;

import org.eclipse.swt.widgets.Table;

/**
 * Keeps as many lines in the table as the model has. GTK makes and drops even virtual lines one by one, which for
 * 100,000 would hold up the window, so that is done in slices between events. Lines yet to be dropped stay blank.
 */
final class GridLines {
    private static final int SLICE = 2000;

    private final GridCells cells;
    private final Table table;
    private final GridModel<?> model;
    private boolean sliceQueued;

    GridLines(GridCells cells) {
        this.cells = cells;
        table = cells.table();
        model = cells.model();
    }

    void showContent() {
        if (table.getItemCount() - wanted() > SLICE) {
            int top = Math.min(table.getTopIndex(), Math.max(0, wanted() - cells.linesPerPage()));
            // Left on a line that is dropped, GTK's cursor would hop from each to the next.
            table.setSelection(model.range().cursor().line());
            table.setTopIndex(top);
        }
        resize();
        table.clearAll();
        table.redraw();
    }

    /** Makes the lines up to this one at once, if their turn has not come yet. */
    void reach(int line) {
        if (line >= table.getItemCount()) {
            table.setItemCount(line + 1);
        }
    }

    private void resize() {
        if (table.isDisposed()) {
            return;
        }
        int count = table.getItemCount();
        // Not through the viewer, which would create every item that it is about to drop.
        table.setItemCount(Math.max(count - SLICE, Math.min(wanted(), count + SLICE)));
        if (table.getItemCount() != wanted() && !sliceQueued) {
            sliceQueued = true;
            // Not by a timer, which would go before the results of jobs and hold them back.
            table.getDisplay().asyncExec(() -> {
                sliceQueued = false;
                resize();
            });
        }
    }

    private int wanted() {
        return model.lastLine() + 1;
    }
}
