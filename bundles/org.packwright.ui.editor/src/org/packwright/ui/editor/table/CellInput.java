package org.packwright.ui.editor.table;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.form.Popup;

/** The text field that lies over the cursor's cell while it is typed in. */
final class CellInput {
    private final GridCells cells;
    private final GridModel<?> model;
    private final Runnable changed;
    private final TableEditor placement;
    private final Text text;
    private @Nullable Cell editing;
    private String original = "";
    private boolean amending;

    CellInput(GridCells cells, GridModel<?> model, Runnable changed) {
        this.cells = cells;
        this.model = model;
        this.changed = changed;
        text = new Text(cells.table(), SWT.NONE);
        text.setVisible(false);
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Modify, event -> changed.run());
        placement = new TableEditor(cells.table());
        placement.grabHorizontal = true;
        // GTK scrolls to a cell only when it next paints, which may be after the field was laid over that cell.
        cells.table().addListener(SWT.Paint, event -> placement.layout());
    }

    Text control() {
        return text;
    }

    /** Whether the old text is being changed and not typed over, so that left and right move within it. */
    boolean isAmending() {
        return amending;
    }

    boolean hasChanged() {
        return editing != null && !text.isDisposed() && !text.getText().equals(original);
    }

    /** The draft that committing would make. */
    Draft draft() {
        Cell cell = editing;
        return cell != null && hasChanged()
                ? model.written(cell, text.getText())
                : model.document().draft();
    }

    /** Offers the cell's text for change, or its choices if it has some. */
    void open() {
        Cell cell = model.range().cursor();
        if (model.attribute(cell).kind() == Attribute.Kind.ANSWER) {
            offerAnswers(cell);
        } else {
            start(model.text(cell), true);
            text.selectAll();
        }
    }

    void typeOver(String first) {
        start(first, false);
        text.setSelection(first.length());
    }

    void commit() {
        Cell cell = editing;
        boolean write = hasChanged();
        cancel();
        if (cell != null && write) {
            model.write(cell, text.getText());
        }
    }

    void cancel() {
        if (editing != null && !text.isDisposed()) {
            editing = null;
            if (text.isFocusControl()) {
                cells.table().forceFocus();
            }
            placement.setEditor(null, null, 0);
            text.setVisible(false);
            changed.run();
        }
    }

    private void start(String content, boolean amend) {
        Cell cell = model.range().cursor();
        model.select(CellRange.of(cell));
        amending = amend;
        text.setText(model.text(cell));
        original = text.getText();
        editing = cell;
        text.setText(content);
        placement.setEditor(text, cells.table().getItem(cell.line()), cell.column() + 1);
        text.setVisible(true);
        text.setFocus();
    }

    private void offerAnswers(Cell cell) {
        Rectangle bounds = cells.bounds(cell);
        Menu menu = Popup.at(cells.table(), cells.table().toDisplay(bounds.x, bounds.y + bounds.height));
        String hint = model.attribute(cell).hint();
        for (String label :
                Stream.of(hint, Attribute.YES, Attribute.NO).distinct().toList()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(label);
            item.addListener(SWT.Selection, event -> model.write(cell, label.equals(hint) ? "" : label));
        }
        menu.setVisible(true);
    }
}
