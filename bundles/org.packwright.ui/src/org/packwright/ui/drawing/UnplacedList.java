package org.packwright.ui.drawing;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.packwright.io.display.LayoutSummary;
import org.packwright.model.Layout;
import org.packwright.model.Unplaced;
import org.packwright.ui.Icon;

/** Names the pieces that found no place, each with its reason. It takes no room while there are none. */
final class UnplacedList {
    private static final int MOST_ROWS_IN_SIGHT = 4;
    private static final int MOST_ROWS = 1000;

    private final Table table;
    private List<String> lines = List.of();

    UnplacedList(Composite parent) {
        table = new Table(parent, SWT.BORDER | SWT.HIDE_SELECTION);
        table.setVisible(false);
        GridDataFactory.fillDefaults().exclude(true).applyTo(table);
    }

    void show(Layout layout) {
        List<Unplaced> unplaced = layout.unplaced();
        List<String> newLines = unplaced.stream()
                .limit(MOST_ROWS)
                .map(copies -> "Not placed: " + LayoutSummary.describe(layout, copies))
                .toList();
        if (newLines.equals(lines)) {
            return;
        }
        lines = newLines;
        table.removeAll();
        lines.forEach(this::addRow);
        if (unplaced.size() > MOST_ROWS) {
            addRow("… and " + (unplaced.size() - MOST_ROWS) + " more");
        }
        table.setVisible(!lines.isEmpty());
        GridData place = (GridData) table.getLayoutData();
        place.exclude = lines.isEmpty();
        place.widthHint = 0;
        place.heightHint = Math.min(MOST_ROWS_IN_SIGHT, lines.size()) * table.getItemHeight();
    }

    private void addRow(String text) {
        TableItem row = new TableItem(table, SWT.NONE);
        row.setImage(Icon.WARNING.image());
        row.setText(text);
    }
}
