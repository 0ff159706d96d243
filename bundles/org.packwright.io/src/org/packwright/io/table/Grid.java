package org.packwright.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.packwright.io.BadFileException;

/** Rows of cells, which are streamed afresh for each scan so that no size of table fills the memory. */
interface Grid {
    int SAMPLE_ROWS = 200;

    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(Row row) throws BadFileException;

        /** Told of a comment that may have been meant as a row. */
        default void doubt(int line) {}
    }

    Separator separator();

    void scan(Visitor visitor) throws IOException, BadFileException;

    /** The first rows, or those before the first that cannot be split. */
    default List<Row> sample() throws IOException {
        List<Row> rows = new ArrayList<>();
        try {
            scan(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
            return rows;
        } catch (BadFileException reportedByTheFullScan) {
            return rows;
        }
    }
}
