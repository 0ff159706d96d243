package org.packwright.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.io.BadFileException;
import org.packwright.io.Column;
import org.packwright.io.TablePreview;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lengths;
import org.packwright.model.Unit;

/** A grid whose columns are known. */
final class Table {
    private final Grid grid;
    private final int firstLine;
    private final List<String> headings;
    private final List<Column> columns;
    private final List<Unit> units = new ArrayList<>();
    private final int[] indexByColumn = new int[Column.values().length];

    /**
     * @param headings empty if there is no header
     * @param unit of the columns whose heading names none
     */
    Table(Grid grid, int firstLine, List<String> headings, List<Column> columns, Unit unit) {
        this.grid = grid;
        this.firstLine = firstLine;
        this.headings = headings;
        this.columns = columns;
        for (int i = 0; i < columns.size(); i++) {
            Unit named = i < headings.size() ? Heading.of(headings.get(i)).unit() : Unit.NONE;
            units.add(named == Unit.NONE ? unit : named);
        }
        for (Column column : Column.values()) {
            indexByColumn[column.ordinal()] = columns.indexOf(column);
        }
    }

    Separator separator() {
        return grid.separator();
    }

    List<String> headings() {
        return headings;
    }

    List<Column> columns() {
        return columns;
    }

    /** -1 if there is no such column. */
    int indexOf(Column column) {
        return indexByColumn[column.ordinal()];
    }

    String cell(Row row, Column column) {
        return row.cell(indexOf(column));
    }

    /** What to call a column in a message: the user's own word, if there is one. */
    String nameOf(int index) {
        String heading = index < headings.size() ? headings.get(index) : "";
        return heading.isEmpty() ? columns.get(index).key() : heading;
    }

    /** What the column's heading says, which may differ from what the column is taken for. */
    Meaning meaningOf(Column column) {
        int index = indexOf(column);
        return index >= 0 && index < headings.size()
                ? Heading.of(headings.get(index)).meaning()
                : Meaning.UNKNOWN;
    }

    /** The unit that the table gives a bare number in this place, if any. */
    Unit unitAt(Row row, int index) {
        String named = cell(row, Column.UNIT);
        Unit ofRow = named.isEmpty() || units.get(index) != Unit.NONE ? null : LengthText.unitNamed(named);
        return ofRow == null ? units.get(index) : ofRow;
    }

    /** Visits the rows below the header. */
    void scan(Grid.Visitor visitor) throws IOException, BadFileException {
        grid.scan(new Grid.Visitor() {
            @Override
            public boolean visit(Row row) throws BadFileException {
                return row.line() < firstLine || visitor.visit(withWholeNames(row));
            }

            @Override
            public void doubt(int line) {
                visitor.doubt(line);
            }
        });
    }

    TablePreview preview() throws IOException {
        List<Row> rows = grid.sample().stream()
                .filter(row -> row.line() >= firstLine)
                .map(this::withWholeNames)
                .toList();
        int width = Math.max(
                columns.size(),
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        List<Column> shown = IntStream.range(0, width)
                .mapToObj(i -> i < columns.size() ? columns.get(i) : Column.IGNORE)
                .toList();
        return new TablePreview(
                cells(new Row(0, headings), width),
                shown,
                rows.stream()
                        .map(row -> new TablePreview.Row(row.line(), cells(row, width)))
                        .toList());
    }

    private static List<String> cells(Row row, int width) {
        return IntStream.range(0, width).mapToObj(row::cell).toList();
    }

    /** Puts together the words of a name that blanks have split. A number is never taken for a word of a name. */
    private Row withWholeNames(Row row) {
        if (separator() != Separator.SPACES || indexOf(Column.NAME) < 0 && indexOf(Column.MATERIAL) < 0) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        for (int i = 0; i < Math.min(columns.size(), cells.size()); i++) {
            boolean text = (columns.get(i) == Column.NAME || columns.get(i) == Column.MATERIAL)
                    && (i == 0 || isWord(cells.get(i)));
            // Only a size cannot be mistaken, so only before one may words be joined in a row that is not too long.
            int fewest = indexOf(Column.SIZE) == i + 1 ? i + 2 : Math.max(i + 1, columns.size());
            while (text && cells.size() > fewest && isWord(cells.get(i + 1))) {
                cells.set(i, cells.get(i) + " " + cells.remove(i + 1));
            }
        }
        return new Row(row.line(), cells);
    }

    private static boolean isWord(String cell) {
        return !Lengths.isLength(cell) && !Lengths.isSize(cell) && !Words.isCount(cell);
    }
}
