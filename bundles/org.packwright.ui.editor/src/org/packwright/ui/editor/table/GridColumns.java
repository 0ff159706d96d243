package org.packwright.ui.editor.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.packwright.model.Unit;
import org.packwright.ui.editor.document.Attribute;

/** The headings of a grid. They sort, name the unit where there is room, and share the width until one is dragged. */
final class GridColumns {
    private static final int PADDING = 16;

    private final Table table;
    private final GridModel<?> model;
    private int[] fitted = {};

    GridColumns(TableViewer viewer, GridModel<?> model) {
        this.table = viewer.getTable();
        this.model = model;
        for (int column = Cell.NUMBERS; column < model.columns(); column++) {
            create(viewer, column);
        }
        table.addListener(SWT.Resize, event -> update());
    }

    private void create(TableViewer viewer, int column) {
        CellPainter painter = new CellPainter(table, model, column);
        TableViewerColumn created = new TableViewerColumn(viewer, painter.isRightAligned() ? SWT.RIGHT : SWT.LEFT);
        created.setLabelProvider(painter);
        created.getColumn().addListener(SWT.Selection, event -> {
            table.forceFocus();
            model.arrange(model.request().afterClickOn(column));
        });
        created.getColumn().setResizable(column != Cell.NUMBERS);
    }

    void update() {
        Arrangement.Request request = model.request();
        table.setSortColumn(request.column() < 0 ? null : table.getColumn(request.column() + 1));
        table.setSortDirection(request.descending() ? SWT.DOWN : SWT.UP);
        Unit unit = model.document().draft().goal().unit();
        int room = table.getClientArea().width;
        List<String> titles = titles(unit == Unit.NONE ? "" : " (" + unit.symbol() + ")");
        if (IntStream.of(leastWidths(titles)).sum() > room) {
            titles = titles("");
        }
        int[] widths = shared(leastWidths(titles), room);
        boolean untouched = fitted.length == 0 || Arrays.equals(innerWidths(), fitted);
        for (int index = 0; index < widths.length; index++) {
            table.getColumn(index).setText(titles.get(index));
            if (untouched || index == 0) {
                table.getColumn(index).setWidth(widths[index]);
            }
        }
        fitted = untouched ? innerWidths() : fitted;
    }

    /** The first column follows the row numbers and the last is stretched by the system, so neither tells of a drag. */
    private int[] innerWidths() {
        return IntStream.range(1, model.columns())
                .map(index -> table.getColumn(index).getWidth())
                .toArray();
    }

    private List<String> titles(String unit) {
        Stream<String> titles = model.kind().attributes().stream()
                .map(attribute -> attribute.title() + (attribute.kind() == Attribute.Kind.LENGTH ? unit : ""));
        return Stream.concat(Stream.of("#"), titles).toList();
    }

    private int[] leastWidths(List<String> titles) {
        GC gc = new GC(table);
        int[] widths = titles.stream()
                .mapToInt(title -> gc.textExtent(title).x + PADDING)
                .toArray();
        widths[0] = gc.textExtent(Integer.toString(Math.max(10, model.rowCount()))).x + PADDING;
        for (int column = 0; column < model.columns(); column++) {
            // Names need more room than their heading, and so does the arrow of a sorted column.
            widths[column + 1] += (isText(column) ? 2 * PADDING : 0)
                    + (column == model.request().column() ? PADDING : 0);
        }
        gc.dispose();
        return widths;
    }

    /** Gives the spare room mostly to the columns of text. Where room is short, they alone give way. */
    private int[] shared(int[] widths, int room) {
        int spare = room - IntStream.of(widths).sum();
        int[] weights = IntStream.range(0, model.columns())
                .map(column -> isText(column) ? 8 : spare > 0 ? 1 : 0)
                .toArray();
        int total = IntStream.of(weights).sum();
        for (int column = 0; column < weights.length; column++) {
            widths[column + 1] += Math.max(-2 * PADDING, Math.floorDiv(spare * weights[column], total));
        }
        return widths;
    }

    private boolean isText(int column) {
        return model.kind().attributes().get(column).kind() == Attribute.Kind.TEXT;
    }
}
