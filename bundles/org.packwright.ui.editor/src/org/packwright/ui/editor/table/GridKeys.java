package org.packwright.ui.editor.table;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** The keys of a spreadsheet. Those that are commands, such as copy and delete, are the workbench's. */
final class GridKeys {
    private final GridCells cells;
    private final GridModel<?> model;
    private final CellInput input;

    /** Where Enter goes on after a run of tabs: under the first cell that was typed in. */
    private int tabRunColumn = -1;

    private GridKeys(GridCells cells, GridModel<?> model, CellInput input) {
        this.cells = cells;
        this.model = model;
        this.input = input;
    }

    static void install(GridCells cells, GridModel<?> model, CellInput input) {
        GridKeys keys = new GridKeys(cells, model, input);
        cells.table().addListener(SWT.Traverse, keys::traverse);
        cells.table().addListener(SWT.KeyDown, keys::keyInTable);
        cells.table().addListener(SWT.MouseDown, event -> keys.tabRunColumn = -1);
        input.control().addListener(SWT.Traverse, keys::traverse);
        input.control().addListener(SWT.KeyDown, keys::keyInCell);
    }

    private void traverse(Event event) {
        if ((event.stateMask & SWT.CTRL) != 0) {
            // Ctrl+Tab is the way out of the table.
            return;
        }
        switch (event.detail) {
            case SWT.TRAVERSE_TAB_NEXT -> tab(1);
            case SWT.TRAVERSE_TAB_PREVIOUS -> tab(-1);
            case SWT.TRAVERSE_RETURN -> enter((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            case SWT.TRAVERSE_ESCAPE -> input.cancel();
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    private void tab(int step) {
        boolean startsRun = tabRunColumn < 0 && input.hasChanged();
        input.commit();
        Cell cursor = model.range().cursor();
        int columns = model.columns();
        int next = Math.max(0, cursor.line() * columns + cursor.column() + step);
        boolean wraps = next / columns != cursor.line();
        tabRunColumn = wraps ? -1 : startsRun ? cursor.column() : tabRunColumn;
        model.select(CellRange.of(model.clamped(new Cell(next / columns, next % columns))));
    }

    private void enter(int step) {
        input.commit();
        Cell cursor = model.range().cursor();
        moveTo(new Cell(cursor.line() + step, tabRunColumn < 0 ? cursor.column() : tabRunColumn), false);
    }

    private void keyInCell(Event event) {
        boolean vertical = event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN;
        boolean sideways = event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT;
        if (vertical || sideways && !input.isAmending()) {
            input.commit();
            keyInTable(event);
        }
    }

    private void keyInTable(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        Optional<Cell> target = target(event.keyCode, (event.stateMask & SWT.MOD1) != 0);
        if (target.isPresent()) {
            moveTo(target.get(), shift);
        } else if (event.character == ' ' && shift) {
            model.select(CellRange.ofLines(model.range().lines(), model.columns()));
        } else if (event.keyCode == SWT.F2 || event.character == ' ') {
            input.open();
        } else if (event.keyCode == SWT.BS) {
            input.typeOver("");
        } else if (isTyping(event)) {
            input.typeOver(String.valueOf(event.character));
        } else {
            return;
        }
        event.doit = false;
    }

    private static boolean isTyping(Event event) {
        int held = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        // Windows reports AltGr, which many letters need, as Ctrl and Alt.
        return !Character.isISOControl(event.character) && (held == 0 || held == (SWT.CTRL | SWT.ALT));
    }

    private Optional<Cell> target(int key, boolean far) {
        int line = model.range().cursor().line();
        int column = model.range().cursor().column();
        int lastRow = model.lastLine() - 1;
        int lastColumn = model.columns() - 1;
        return switch (key) {
            case SWT.ARROW_UP -> Optional.of(new Cell(far ? 0 : line - 1, column));
            case SWT.ARROW_DOWN -> Optional.of(new Cell(far ? lastRow : line + 1, column));
            case SWT.ARROW_LEFT -> Optional.of(new Cell(line, far ? 0 : column - 1));
            case SWT.ARROW_RIGHT -> Optional.of(new Cell(line, far ? lastColumn : column + 1));
            case SWT.PAGE_UP -> Optional.of(new Cell(line - cells.linesPerPage(), column));
            case SWT.PAGE_DOWN -> Optional.of(new Cell(line + cells.linesPerPage(), column));
            case SWT.HOME -> Optional.of(new Cell(far ? 0 : line, 0));
            case SWT.END -> Optional.of(new Cell(far ? lastRow : line, lastColumn));
            default -> Optional.empty();
        };
    }

    private void moveTo(Cell target, boolean extend) {
        tabRunColumn = -1;
        Cell cell = model.clamped(target);
        model.select(CellRange.between(extend ? model.range().anchor() : cell, cell));
    }
}
