package org.packwright.ui.editor.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.packwright.model.Unit;
import org.packwright.ui.editor.document.Attribute;

/** The headings of a grid. They sort, name the unit where there is room, and share the width until one is dragged. */
final class GridColumns {
    private static final int PADDING = 14;
    private static final int SAMPLED_ROWS = 100;
    private static final int WIDEST_CONTENT = 260;
    private static final int NARROWEST_TEXT = 84;

    private final Table table;
    private final GridModel<?> model;
    private int[] fitted = {};
    private final int[] contentWidths;
    private int measuredRows;

    GridColumns(TableViewer viewer, GridModel<?> model) {
        this.table = viewer.getTable();
        this.model = model;
        contentWidths = new int[model.columns() + 1];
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
        if (Math.abs(model.rowCount() - measuredRows) > 1) {
            // Not for a single row: columns that shift under the user's typing are worse than a shortened name.
            measureContent();
        }
        measuredRows = model.rowCount();
        List<String> titles = titles(unit == Unit.NONE ? "" : " (" + unit.symbol() + ")");
        if (IntStream.of(wantedWidths(titles)).sum() > room) {
            titles = titles("");
        }
        int[] widths = shared(wantedWidths(titles), room);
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

    private void measureContent() {
        GC gc = new GC(table);
        int step = 1 + model.lastLine() / SAMPLED_ROWS;
        for (int column = 0; column < model.columns(); column++) {
            int widest = 0;
            for (int line = 0; line < model.lastLine(); line += step) {
                widest = Math.max(widest, gc.stringExtent(model.text(new Cell(line, column))).x);
            }
            contentWidths[column + 1] = Math.min(widest + PADDING, WIDEST_CONTENT);
        }
        gc.dispose();
    }

    private int[] wantedWidths(List<String> titles) {
        GC gc = new GC(table);
        int[] widths = new int[titles.size()];
        widths[0] = gc.stringExtent(Integer.toString(Math.max(10, model.rowCount()))).x + PADDING;
        // Some systems set headings in bold.
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        for (int index = 1; index < widths.length; index++) {
            int sortArrow = index - 1 == model.request().column() ? 2 * PADDING : 0;
            widths[index] = Math.max(contentWidths[index], gc.stringExtent(titles.get(index)).x + PADDING + sortArrow);
        }
        gc.dispose();
        return widths;
    }

    /** Gives the spare room mostly to the columns of text. Where room is short, they alone give way. */
    private int[] shared(int[] widths, int room) {
        int spare = room - IntStream.of(widths).sum();
        int[] weights = IntStream.range(0, model.columns())
                .map(column -> spare < 0 ? slack(column, widths) : isText(column) ? 4 : 1)
                .toArray();
        int total = Math.max(1, IntStream.of(weights).sum());
        for (int column = 0; column < weights.length; column++) {
            widths[column + 1] += Math.max(-slack(column, widths), Math.floorDiv(spare * weights[column], total));
        }
        return widths;
    }

    private int slack(int column, int[] widths) {
        return isText(column) ? Math.max(0, widths[column + 1] - NARROWEST_TEXT) : 0;
    }

    private boolean isText(int column) {
        return model.kind().attributes().get(column).kind() == Attribute.Kind.TEXT;
    }
}
