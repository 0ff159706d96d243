package org.packwright.ui.editor.table;

import java.util.BitSet;

/** The selected cells: any lines, and the columns from the anchor to the cursor. */
record CellRange(Cell anchor, Cell cursor, BitSet lines) {

    static CellRange of(Cell cell) {
        return between(cell, cell);
    }

    static CellRange between(Cell anchor, Cell cursor) {
        BitSet lines = new BitSet();
        lines.set(Math.min(anchor.line(), cursor.line()), Math.max(anchor.line(), cursor.line()) + 1);
        return new CellRange(anchor, cursor, lines);
    }

    /** Whole rows, with the cursor at the start of the first. There must be one. */
    static CellRange ofLines(BitSet lines, int columns) {
        int first = lines.nextSetBit(0);
        return new CellRange(new Cell(first, columns - 1), new Cell(first, 0), lines);
    }

    int firstLine() {
        return lines.nextSetBit(0);
    }

    int firstColumn() {
        return Math.min(anchor.column(), cursor.column());
    }

    int width() {
        return Math.abs(anchor.column() - cursor.column()) + 1;
    }

    boolean contains(Cell cell) {
        int offset = cell.column() - firstColumn();
        return lines.get(cell.line()) && offset >= 0 && offset < width();
    }

    /** Adds a line, or takes it out unless it is the only one. */
    CellRange toggled(int line) {
        BitSet changed = (BitSet) lines.clone();
        changed.flip(line);
        if (changed.isEmpty()) {
            return this;
        }
        int current = changed.get(line) ? line : changed.nextSetBit(0);
        return new CellRange(new Cell(current, anchor.column()), new Cell(current, cursor.column()), changed);
    }
}
