package org.packwright.ui.editor.table;

import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Translates between cells and pixels. */
record GridCells(Table table, GridModel<?> model) {

    Optional<Cell> at(int x, int y) {
        TableItem item = table.getItem(new Point(x, y));
        if (item == null || table.indexOf(item) > model.lastLine()) {
            return Optional.empty();
        }
        int column = 0;
        while (column < model.columns() && x >= item.getBounds(column + 1).x) {
            column++;
        }
        return Optional.of(new Cell(table.indexOf(item), column - 1));
    }

    Rectangle bounds(Cell cell) {
        return table.getItem(cell.line()).getBounds(cell.column() + 1);
    }

    int linesPerPage() {
        return Math.max(1, (table.getClientArea().height - table.getHeaderHeight()) / table.getItemHeight() - 1);
    }
}
