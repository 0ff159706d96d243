package org.packwright.ui.editor.table;

import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** A virtual table that is worked like a spreadsheet. The model holds the selection; the widget only shows it. */
public final class Grid<T> {
    private final GridModel<T> model;
    private final Table table;
    private final CellInput input;

    /** The second listener hears when typing in a cell starts or ends. */
    public Grid(Composite parent, GridModel<T> model, Runnable typingChanged) {
        this.model = model;
        TableViewer viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        table = viewer.getTable();
        table.setHeaderVisible(true);
        viewer.setContentProvider((ILazyContentProvider) line -> viewer.replace(line, line));
        GridColumns columns = new GridColumns(viewer, model);
        viewer.setInput(model);
        GridCells cells = new GridCells(table, model);
        input = new CellInput(cells, model, typingChanged);
        GridKeys.install(cells, model, input);
        GridMouse.install(cells, model, input);
        model.onContent(() -> {
            if (!table.isDisposed()) {
                showContent();
                columns.update();
            }
        });
        model.onSelection(this::showSelection);
        model.document().addListener(columns::update);
        showContent();
    }

    public GridModel<T> model() {
        return model;
    }

    public Table control() {
        return table;
    }

    /** Whether a cell holds typing that the document has yet to get. */
    public boolean hasPendingText() {
        return input.hasChanged();
    }

    public void commitTyping() {
        input.commit();
    }

    public void cancelTyping() {
        input.cancel();
    }

    public void startNewRow() {
        input.commit();
        model.select(CellRange.of(new Cell(model.lastLine(), 0)));
        input.open();
    }

    public void filter(String text) {
        input.commit();
        model.arrange(model.request().withFilter(text));
    }

    void selectNextBadCell() {
        input.commit();
        model.nextBadCell().map(CellRange::of).ifPresent(model::select);
        table.setFocus();
    }

    private void showContent() {
        int lines = model.lastLine() + 1;
        if (lines < table.getItemCount() / 2) {
            // Dropping all lines at once is far quicker than dropping most of them one by one.
            table.removeAll();
        }
        // Not through the viewer, which would create every item that it is about to drop.
        table.setItemCount(lines);
        table.clearAll();
        table.redraw();
    }

    private void showSelection() {
        if (!table.isDisposed()) {
            Cell cursor = model.range().cursor();
            // The native selection is never painted, but it scrolls, and screen readers follow it.
            table.setSelection(cursor.line());
            table.showColumn(table.getColumn(cursor.column() + 1));
            table.redraw();
        }
    }
}
