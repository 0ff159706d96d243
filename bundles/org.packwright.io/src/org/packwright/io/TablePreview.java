package org.packwright.io;

import java.util.List;

/**
 * The start of a table as the import sees it. The headings, the columns and every row are equally long.
 *
 * @param headings as the file has them; empty texts if it has no header
 * @param columns what each column is taken for
 */
public record TablePreview(List<String> headings, List<Column> columns, List<Row> rows) {

    public record Row(int line, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public TablePreview {
        headings = List.copyOf(headings);
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}
