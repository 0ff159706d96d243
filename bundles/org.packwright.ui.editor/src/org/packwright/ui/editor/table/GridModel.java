package org.packwright.ui.editor.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.ui.Background;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.document.Splice;
import org.packwright.ui.editor.document.TableKind;

/** One table of a document as it is shown: its order, its selection, and an empty line at the end for a new row. */
public final class GridModel<T> {
    private final TableKind<T> kind;
    private final SetDocument document;
    private final List<Runnable> contentListeners = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private Arrangement.Request request = Arrangement.Request.NONE;
    private Arrangement arrangement = Arrangement.NONE;
    private List<Row<T>> rows;
    private int[] order;
    private Runnable beforeArranging = () -> {};
    private CellRange range = CellRange.of(new Cell(0, 0));

    public GridModel(TableKind<T> kind, SetDocument document) {
        this.kind = kind;
        this.document = document;
        rows = kind.rows(document.draft());
        order = arrangement.order(rows);
        document.addListener(this::followDocument);
    }

    public TableKind<T> kind() {
        return kind;
    }

    public SetDocument document() {
        return document;
    }

    public Block<T> block() {
        return new Block<>(kind, document.draft(), order, range);
    }

    public boolean hasSelectedRows() {
        return range.firstLine() < order.length;
    }

    /** The indexes in the set of the selected rows. */
    public BitSet selectedRows() {
        BitSet indexes = new BitSet();
        block().indexes().forEach(indexes::set);
        return indexes;
    }

    /** Selects those of the rows that are shown; if none is, only the cursor's cell. */
    public void selectRows(BitSet indexes) {
        BitSet lines = new BitSet();
        for (int line = 0; line < order.length; line++) {
            lines.set(line, indexes.get(order[line]));
        }
        select(lines.isEmpty() ? CellRange.of(range.cursor()) : CellRange.ofLines(lines, columns()));
    }

    public void selectAll() {
        BitSet all = new BitSet();
        all.set(0, rows.size());
        selectRows(all);
    }

    /** Brings the rows that differ from an earlier draft into view. */
    public void revealChangeSince(Draft earlier) {
        Splice<T> splice = Splice.between(kind.rows(earlier), rows);
        BitSet touched = splice.touched();
        if (touched.cardinality() > 1) {
            selectRows(touched);
        } else if (!splice.isEmpty()) {
            int index = touched.isEmpty() ? splice.start() : touched.nextSetBit(0);
            select(CellRange.of(new Cell(lineOf(index), range.cursor().column())));
        }
    }

    /** Empties the selected cells, or removes the rows if they are selected whole. */
    public void delete(String name) {
        if (block().isWholeRows()) {
            deleteRows(name);
        } else {
            document.edit(name, block().filledWith(""));
        }
    }

    public void deleteRows(String name) {
        Cell next = new Cell(range.firstLine(), range.cursor().column());
        document.edit(name, block().withoutRows());
        select(CellRange.of(clamped(next)));
    }

    public void duplicateRows(String name) {
        Draft before = document.draft();
        document.edit(name, block().withRowsDoubled());
        revealChangeSince(before);
    }

    public void onSelection(Runnable listener) {
        selectionListeners.add(listener);
    }

    void onContent(Runnable listener) {
        contentListeners.add(listener);
    }

    /** The task runs while lines still mean the rows that they did. */
    void beforeArranging(Runnable task) {
        beforeArranging = task;
    }

    int columns() {
        return kind.attributes().size();
    }

    /** The line for a new row, which is also the number of rows shown. */
    int lastLine() {
        return order.length;
    }

    int rowCount() {
        return rows.size();
    }

    Optional<Row<T>> row(int line) {
        return line < order.length ? Optional.of(rows.get(order[line])) : Optional.empty();
    }

    Attribute<T> attribute(Cell cell) {
        return kind.attributes().get(cell.column());
    }

    String text(Cell cell) {
        if (cell.column() == Cell.NUMBERS) {
            return cell.line() < order.length ? Integer.toString(order[cell.line()] + 1) : "+";
        }
        return row(cell.line()).map(row -> row.text(attribute(cell))).orElse("");
    }

    Optional<String> mistake(Cell cell) {
        return row(cell.line())
                .filter(row -> cell.column() != Cell.NUMBERS)
                .flatMap(row -> row.badCell(attribute(cell)))
                .map(Row.BadCell::reason);
    }

    /** The first bad cell after the cursor's, going round at the end. */
    Optional<Cell> nextBadCell() {
        int cells = lastLine() * columns();
        int start = range.cursor().line() * columns() + range.cursor().column();
        return IntStream.rangeClosed(start + 1, start + cells)
                .mapToObj(place -> new Cell(place % cells / columns(), place % columns()))
                .filter(cell -> mistake(cell).isPresent())
                .findFirst();
    }

    CellRange range() {
        return range;
    }

    void select(CellRange selected) {
        range = selected;
        selectionListeners.forEach(Runnable::run);
    }

    Cell clamped(Cell cell) {
        return new Cell(
                Math.max(0, Math.min(cell.line(), lastLine())), Math.max(0, Math.min(cell.column(), columns() - 1)));
    }

    Draft written(Cell cell, String text) {
        return new Block<>(kind, document.draft(), order, CellRange.of(clamped(cell))).filledWith(text);
    }

    void write(Cell cell, String text) {
        document.edit("Edit " + attribute(cell).title(), written(cell, text));
    }

    Arrangement.Request request() {
        return request;
    }

    /** Sorts and filters in the background; the newest request wins. */
    void arrange(Arrangement.Request wanted) {
        request = wanted;
        List<Row<T>> snapshot = rows;
        Background.run("Sort and filter", () -> Arrangement.of(wanted, kind.attributes(), snapshot), arranged -> {
            if (request == wanted) {
                beforeArranging.run();
                arrangement = arranged;
                range = CellRange.of(new Cell(0, range.cursor().column()));
                refresh();
                select(range);
            }
        });
    }

    private int lineOf(int index) {
        return IntStream.range(0, order.length)
                .filter(line -> order[line] == index)
                .findFirst()
                .orElse(order.length);
    }

    private void followDocument() {
        List<Row<T>> current = kind.rows(document.draft());
        if (current != rows) {
            rows = current;
            refresh();
        }
    }

    private void refresh() {
        order = arrangement.order(rows);
        if (range.lines().length() > lastLine() + 1) {
            range = CellRange.of(clamped(range.cursor()));
        }
        contentListeners.forEach(Runnable::run);
    }
}
