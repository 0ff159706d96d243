package org.packwright.ui.editor.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.packwright.io.text.Lengths;
import org.packwright.model.Unit;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.document.TableKind;

/**
 * The selected cells of a table at one moment, and the drafts that result from working on them. It never changes, so a
 * large block can be worked on in the background.
 */
public final class Block<T> {
    private final TableKind<T> kind;
    private final Draft draft;
    private final int[] order;
    private final CellRange range;

    Block(TableKind<T> kind, Draft draft, int[] order, CellRange range) {
        this.kind = kind;
        this.draft = draft;
        this.order = order;
        this.range = range;
    }

    public TableKind<T> kind() {
        return kind;
    }

    public Draft draft() {
        return draft;
    }

    /** Whether the block is the start of the empty line under the last row. */
    public boolean isNewRow() {
        return range.firstLine() == order.length && startsRows();
    }

    public boolean startsRows() {
        return range.firstColumn() == 0;
    }

    public boolean isWholeRows() {
        return range.width() == kind.attributes().size();
    }

    /** How many columns there are from the block's first to the table's last. */
    public int room() {
        return kind.attributes().size() - range.firstColumn();
    }

    public List<Row<T>> rows() {
        return indexes().mapToObj(kind.rows(draft)::get).toList();
    }

    public List<List<String>> texts() {
        List<Attribute<T>> columns =
                kind.attributes().subList(range.firstColumn(), range.firstColumn() + range.width());
        return rows().stream()
                .map(row -> columns.stream().map(row::text).toList())
                .toList();
    }

    /** Writes one text into every cell of the block. An empty text starts no new row. */
    public Draft filledWith(String text) {
        List<Row<T>> rows = new ArrayList<>(kind.rows(draft));
        List<String> texts = Collections.nCopies(range.width(), text);
        Draft base = draft.adopting(unitIn(List.of(texts)));
        indexes().forEach(index -> rows.set(index, written(rows.get(index), texts, base)));
        if (range.firstLine() == order.length && !text.isBlank()) {
            rows.add(written(kind.newRow(), texts, base));
        }
        return kind.withRows(base, rows);
    }

    /** Writes lines of texts from the block's top left corner on, adding rows as needed. */
    public Draft overwrittenWith(List<List<String>> lines) {
        Row<T> blank = kind.newRow();
        Draft base = draft.adopting(unitIn(lines));
        return replaced(base, lines.size(), (line, old) -> written(old.orElseGet(blank::copy), lines.get(line), base));
    }

    /** Puts copies of whole rows in place from the block's top on, with all that their cells do not show. */
    public Draft overwrittenWithRows(List<Row<T>> copied) {
        return replaced(draft, copied.size(), (line, old) -> {
            Row<T> row = copied.get(line);
            return new Row<>(old.map(Row::identity).orElseGet(Object::new), row.value(), row.badCells());
        });
    }

    Draft withoutRows() {
        return repeated(0);
    }

    Draft withRowsDoubled() {
        return repeated(2);
    }

    /** The indexes in the set of the selected rows, from the top. */
    IntStream indexes() {
        return range.lines().stream().filter(line -> line < order.length).map(line -> order[line]);
    }

    private Draft replaced(Draft base, int lines, BiFunction<Integer, Optional<Row<T>>, Row<T>> replacement) {
        List<Row<T>> rows = new ArrayList<>(kind.rows(draft));
        int top = range.firstLine();
        for (int line = 0; line < lines; line++) {
            if (top + line < order.length) {
                int index = order[top + line];
                rows.set(index, replacement.apply(line, Optional.of(rows.get(index))));
            } else {
                rows.add(replacement.apply(line, Optional.empty()));
            }
        }
        return kind.withRows(base, rows);
    }

    private Draft repeated(int times) {
        BitSet selected = new BitSet();
        indexes().forEach(selected::set);
        List<Row<T>> old = kind.rows(draft);
        List<Row<T>> rows = new ArrayList<>(old.size());
        for (int index = 0; index < old.size(); index++) {
            for (int time = 0; time < (selected.get(index) ? times : 1); time++) {
                rows.add(time == 0 ? old.get(index) : old.get(index).copy());
            }
        }
        return kind.withRows(draft, rows);
    }

    private Unit unitIn(List<List<String>> lines) {
        return IntStream.range(0, room())
                .filter(offset ->
                        kind.attributes().get(range.firstColumn() + offset).kind() == Attribute.Kind.LENGTH)
                .boxed()
                .flatMap(offset -> lines.stream()
                        .flatMap(texts -> texts.stream().skip(offset).limit(1)))
                .map(Lengths::unitOf)
                .filter(unit -> unit != Unit.NONE)
                .findFirst()
                .orElse(Unit.NONE);
    }

    private Row<T> written(Row<T> row, List<String> texts, Draft base) {
        Unit unit = base.goal().unit();
        Row<T> changed = row;
        for (int offset = 0; offset < Math.min(texts.size(), room()); offset++) {
            changed = changed.with(kind.attributes().get(range.firstColumn() + offset), texts.get(offset), unit);
        }
        return changed;
    }
}
