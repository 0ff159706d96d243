package org.packwright.ui.editor.table;

import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.packwright.ui.editor.document.Draft;

/** A virtual table that is worked like a spreadsheet. The model holds the selection; the widget only shows it. */
public final class Grid<T> {

    private final GridModel<T> model;
    private final Table table;
    private final GridCells cells;
    private final GridLines lines;
    private final CellInput input;
    private final Listener firstPaint = event -> showCursorFirst();

    /** The second listener hears when typing in a cell starts or ends. */
    public Grid(Composite parent, GridModel<T> model, Runnable typingChanged) {
        this.model = model;
        TableViewer viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        table = viewer.getTable();
        table.setHeaderVisible(true);
        viewer.setContentProvider((ILazyContentProvider) line -> viewer.replace(line, line));
        GridColumns columns = new GridColumns(viewer, model);
        viewer.setInput(model);
        cells = new GridCells(table, model);
        lines = new GridLines(cells);
        input = new CellInput(cells, model, typingChanged);
        GridKeys.install(cells, model, input);
        GridMouse.install(cells, model, input);
        model.onContent(() -> {
            if (!table.isDisposed()) {
                lines.showContent();
                columns.update();
            }
        });
        model.beforeArranging(input::commit);
        model.onSelection(this::showSelection);
        model.document().addListener(columns::update);
        table.addListener(SWT.Paint, firstPaint);
        lines.showContent();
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

    public Draft draftWithPendingText() {
        return input.draft();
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
        model.arrange(model.request().withFilter(text));
    }

    void selectNextBadCell() {
        input.commit();
        model.nextBadCell().map(CellRange::of).ifPresent(model::select);
        table.setFocus();
    }

    /** A table that gets the focus before its size scrolls past its first line. */
    private void showCursorFirst() {
        table.removeListener(SWT.Paint, firstPaint);
        table.getDisplay().asyncExec(() -> {
            if (!table.isDisposed()) {
                table.setTopIndex(model.range().cursor().line());
            }
        });
    }

    private void showSelection() {
        if (!table.isDisposed()) {
            Cell cursor = model.range().cursor();
            lines.reach(cursor.line());
            int top = table.getTopIndex();
            // The column comes first: GTK keeps one request to scroll, and this one would replace the line's.
            table.showColumn(table.getColumn(cursor.column() + 1));
            // The native selection is never painted, but it scrolls, and screen readers follow it.
            table.setSelection(cursor.line());
            int beyond = cursor.line() - top - cells.linesPerPage();
            if (beyond > 0 && beyond <= 2) {
                // Left to itself after an edit, GTK would turn a whole page to show the next line.
                table.setTopIndex(top + beyond);
            }

            table.redraw();
        }
    }
}
