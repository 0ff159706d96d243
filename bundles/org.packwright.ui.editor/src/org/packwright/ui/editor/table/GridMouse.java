package org.packwright.ui.editor.table;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** Clicks and drags select cells, a double click edits one, and a bad or shortened cell has a tooltip. */
final class GridMouse {
    private final GridCells cells;
    private final GridModel<?> model;
    private final CellInput input;
    private boolean dragging;
    private boolean wholeRows;

    private GridMouse(GridCells cells, GridModel<?> model, CellInput input) {
        this.cells = cells;
        this.model = model;
        this.input = input;
    }

    static void install(GridCells cells, GridModel<?> model, CellInput input) {
        GridMouse mouse = new GridMouse(cells, model, input);
        Table table = cells.table();
        table.addListener(
                SWT.MouseDown, event -> cells.at(event.x, event.y).ifPresent(cell -> mouse.press(event, cell)));
        table.addListener(SWT.MouseMove, mouse::move);
        table.addListener(SWT.MouseUp, event -> mouse.dragging = false);
        table.addListener(
                SWT.MouseDoubleClick,
                event -> cells.at(event.x, event.y)
                        .filter(model.range().cursor()::equals)
                        .ifPresent(cell -> event.display.asyncExec(mouse::edit)));
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    private void press(Event event, Cell cell) {
        input.commit();
        CellRange range = model.range();
        wholeRows = cell.column() == Cell.NUMBERS;
        dragging = event.button == 1 && (event.stateMask & SWT.MOD1) == 0;
        if (event.button != 1
                && (range.contains(cell) || wholeRows && range.lines().get(cell.line()))) {
            return;
        }
        if ((event.stateMask & SWT.MOD1) != 0) {
            model.select(range.toggled(cell.line()));
        } else {
            select((event.stateMask & SWT.SHIFT) != 0 ? range.anchor() : cell, cell);
        }
    }

    private void move(Event event) {
        Optional<Cell> cell = cells.at(event.x, event.y);
        if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
            cell.ifPresent(reached -> select(model.range().anchor(), reached));
        }
        String tip = LegacyActionTools.escapeMnemonics(cell.map(this::tooltip).orElse(""));
        if (!tip.equals(cells.table().getToolTipText())) {
            cells.table().setToolTipText(tip);
        }
    }

    private String tooltip(Cell cell) {
        String text = model.text(cell);
        GC gc = new GC(cells.table());
        boolean shortened = gc.stringExtent(text).x > cells.bounds(cell).width - 2 * CellPainter.INSET;
        gc.dispose();
        return model.mistake(cell).orElse(shortened ? text : "");
    }

    private void select(Cell anchor, Cell cursor) {
        CellRange range = wholeRows
                ? CellRange.between(new Cell(anchor.line(), model.columns() - 1), new Cell(cursor.line(), 0))
                : CellRange.between(anchor, model.clamped(cursor));
        if (!range.equals(model.range())) {
            model.select(range);
        }
    }

    // Runs after the click, since the table takes the focus back while it handles one.
    private void edit() {
        if (!cells.table().isDisposed()) {
            dragging = false;
            input.open();
        }
    }
}
