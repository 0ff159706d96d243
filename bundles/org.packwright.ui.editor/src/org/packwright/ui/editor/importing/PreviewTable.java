package org.packwright.ui.editor.importing;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.packwright.io.Column;
import org.packwright.io.Fault;
import org.packwright.io.TablePreview;
import org.packwright.ui.editor.form.Popup;
import org.packwright.ui.editor.form.Tones;

/** The first rows as the file has them. Each heading says what its column is taken for, and offers the alternatives. */
final class PreviewTable {
    private static final int WIDEST_COLUMN = 190;

    private final Table table;
    private final Consumer<List<Column>> reassigned;
    private List<Column> roles = List.of();

    PreviewTable(Composite parent, Consumer<List<Column>> reassigned) {
        this.reassigned = reassigned;
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        // Columns are packed before the first layout, and GTK complains of a scroll bar that has no room.
        table.setSize(WIDEST_COLUMN, WIDEST_COLUMN);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        // A selection would mean nothing here, and hide the colour of a bad row.
        table.addListener(SWT.Selection, event -> table.deselectAll());
        new TableColumn(table, SWT.RIGHT).setText("Line");
    }

    Table control() {
        return table;
    }

    void show(TablePreview preview, List<Fault> faults) {
        roles = preview.columns();
        table.removeAll();
        showColumns();
        if (preview.headings().stream().anyMatch(heading -> !heading.isEmpty())) {
            addRow("", preview.headings())
                    .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
        Set<Integer> badLines = faults.stream().map(Fault::line).collect(Collectors.toSet());
        for (TablePreview.Row row : preview.rows()) {
            TableItem item = addRow(Integer.toString(row.line()), row.cells());
            item.setBackground(badLines.contains(row.line()) ? Tones.errorFill(table) : null);
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(column.getWidth(), WIDEST_COLUMN));
        }
    }

    /** Gives a column a role, which any other column that had it gives up. */
    private List<Column> assigned(int column, Column role) {
        return IntStream.range(0, roles.size())
                .mapToObj(index -> index == column ? role : roles.get(index) == role ? Column.IGNORE : roles.get(index))
                .toList();
    }

    private void showColumns() {
        while (table.getColumnCount() > roles.size() + 1) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < roles.size() + 1) {
            int index = table.getColumnCount() - 1;
            new TableColumn(table, SWT.LEFT).addListener(SWT.Selection, event -> offerRoles(index));
        }
        for (int index = 0; index < roles.size(); index++) {
            table.getColumn(index + 1).setText(label(roles.get(index)) + " ▾");
        }
    }

    private TableItem addRow(String line, List<String> cells) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(0, line);
        item.setForeground(0, Tones.grey(table, 55));
        for (int index = 0; index < cells.size(); index++) {
            item.setText(index + 1, cells.get(index).replaceAll("\\R", " "));
            item.setForeground(index + 1, roles.get(index) == Column.IGNORE ? Tones.grey(table, 45) : null);
        }
        return item;
    }

    private void offerRoles(int column) {
        Menu menu = Popup.at(table, table.getDisplay().getCursorLocation());
        for (Column role : Column.values()) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(label(role));
            item.setSelection(role == roles.get(column));
            item.addListener(SWT.Selection, event -> {
                // The item that loses its mark is told as well.
                if (item.getSelection()) {
                    reassigned.accept(assigned(column, role));
                }
            });
        }
        menu.setVisible(true);
    }

    private static String label(Column role) {
        return switch (role) {
            case WIDTH -> "Width (x)";
            case HEIGHT -> "Height (y)";
            default -> role.name().charAt(0) + role.key().substring(1);
        };
    }
}
