package org.packwright.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Lengths;

/** A grid in which each number of {@code 600x400x2} is a cell, so that the user can say what it stands for. */
record SplitSizes(Grid whole) implements Grid {

    @Override
    public Separator separator() {
        return whole.separator();
    }

    @Override
    public void scan(Visitor visitor) throws IOException, BadFileException {
        whole.scan(new Visitor() {
            @Override
            public boolean visit(Row row) throws BadFileException {
                return visitor.visit(split(row));
            }

            @Override
            public void doubt(int line) {
                visitor.doubt(line);
            }
        });
    }

    /** In a row that has its sides in cells of their own, {@code 2x4} is a name. */
    private static Row split(Row row) {
        if (row.cells().stream().filter(Lengths::isLength).count() > 1) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : row.cells()) {
            (Lengths.isSize(cell) ? Lengths.sides(cell) : List.of(cell)).forEach(part -> cells.add(part.strip()));
        }
        return new Row(row.line(), cells);
    }
}
