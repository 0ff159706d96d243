package org.packwright.ui.editor.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.OwnerDrawLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.form.Ellipsis;
import org.packwright.ui.editor.form.Tones;

/** Paints one column: a native table can show selected rows, but not a block of cells, a cursor or a bad cell. */
final class CellPainter extends OwnerDrawLabelProvider {
    static final int INSET = 5;
    private static final int CORNER = 7;

    private final Table table;
    private final GridModel<?> model;
    private final int column;

    CellPainter(Table table, GridModel<?> model, int column) {
        this.table = table;
        this.model = model;
        this.column = column;
    }

    boolean isRightAligned() {
        if (column == Cell.NUMBERS) {
            return true;
        }
        Attribute.Kind kind = model.kind().attributes().get(column).kind();
        return kind == Attribute.Kind.LENGTH || kind == Attribute.Kind.NUMBER;
    }

    @Override
    @NonNullByDefault({})
    public void update(ViewerCell cell) {
        cell.setText(model.text(new Cell((Integer) cell.getElement(), column)));
    }

    @Override
    @NonNullByDefault({})
    protected void measure(Event event, Object line) {
        event.height = event.gc.getFontMetrics().getHeight() + INSET;
    }

    @Override
    @NonNullByDefault({})
    protected void erase(Event event, Object line) {
        event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT | SWT.FOREGROUND);
    }

    @Override
    @NonNullByDefault({})
    protected void paint(Event event, Object line) {
        if (line instanceof Integer number && number <= model.lastLine()) {
            Cell cell = new Cell(number, column);
            Rectangle area = area(event);
            paintGround(event.gc, cell, area);
            paintText(event.gc, cell, area);
            paintMarks(event.gc, cell, area);
        }
    }

    /** GTK leaves a seam between the bounds of neighbours, which would break the lines of the grid. */
    private static Rectangle area(Event event) {
        TableItem item = (TableItem) event.item;
        Rectangle own = item.getBounds(event.index);
        int width = item.getParent().getColumn(event.index).getWidth();
        int right = own.x + own.width + Integer.signum(width - own.width);
        return new Rectangle(right - width, event.y, width, event.height);
    }

    private void paintGround(GC gc, Cell cell, Rectangle area) {
        if (column == Cell.NUMBERS) {
            gc.setBackground(Tones.grey(table, model.range().lines().get(cell.line()) ? 14 : 4));
        } else if (model.mistake(cell).isPresent()) {
            gc.setBackground(Tones.errorFill(table));
        } else {
            gc.setBackground(model.range().contains(cell) ? Tones.selectionFill(table) : table.getBackground());
        }
        gc.fillRectangle(area);
        int right = area.x + area.width - 1;
        int bottom = area.y + area.height - 1;
        gc.setForeground(Tones.grey(table, 11));
        gc.drawPolyline(new int[] {area.x, bottom, right, bottom, right, area.y});
    }

    private void paintText(GC gc, Cell cell, Rectangle area) {
        String own = model.text(cell);
        boolean faint = own.isEmpty() || column == Cell.NUMBERS;
        String text = Ellipsis.fit(gc, own.isEmpty() ? hint(cell) : own, area.width - 2 * INSET);
        Point extent = gc.stringExtent(text);
        int left = area.x + (isRightAligned() ? area.width - INSET - 1 - extent.x : INSET);
        gc.setForeground(faint ? Tones.grey(table, 55) : table.getForeground());
        gc.drawString(text, left, area.y + (area.height - extent.y) / 2, true);
    }

    private void paintMarks(GC gc, Cell cell, Rectangle area) {
        if (cell.equals(model.range().cursor())) {
            gc.setForeground(table.isFocusControl() ? Tones.accent(table) : Tones.grey(table, 40));
            gc.drawRectangle(area.x, area.y, area.width - 1, area.height - 1);
            gc.drawRectangle(area.x + 1, area.y + 1, area.width - 3, area.height - 3);
        }
        if (model.mistake(cell).isPresent()) {
            gc.setBackground(Tones.errorText(table));
            gc.fillPolygon(new int[] {area.x, area.y, area.x + CORNER, area.y, area.x, area.y + CORNER});
        }
    }

    private String hint(Cell cell) {
        if (cell.line() < model.lastLine()) {
            return model.attribute(cell).hint();
        }
        return column == 0 ? "new row" : "";
    }
}
