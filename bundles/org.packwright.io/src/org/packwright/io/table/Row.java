package org.packwright.io.table;

import java.util.List;
import org.packwright.io.text.Lengths;

/** The stripped cells of one row that is not blank. */
record Row(int line, List<String> cells) {
    /** Empty past the row's end, and for -1. */
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Whether the row has enough numbers to be a piece. */
    boolean hasSides() {
        int sides = 0;
        for (String cell : cells) {
            if (Lengths.isLength(cell)) {
                sides++;
            } else if (Lengths.isSize(cell)) {
                sides += 2;
            }
        }
        return sides >= 2;
    }
}
