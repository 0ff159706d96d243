package org.packwright.ui.editor.clipboard;

import java.util.List;
import org.packwright.io.text.Lengths;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.Row;
import org.packwright.ui.editor.table.Block;

/**
 * A text from the clipboard, laid over a table cell by cell.
 *
 * @param isForeign whether it is rather a list in a layout of its own, which the import should read
 * @param isCutOff whether some cells fell beyond the last column
 */
record Paste(Draft result, boolean isForeign, boolean isCutOff) {

    static <T> Paste of(Block<T> target, String text) {
        List<List<String>> lines = CellText.parse(text);
        boolean single = lines.size() == 1 && lines.get(0).size() == 1;
        Draft result = single ? target.filledWith(lines.get(0).get(0)) : target.overwrittenWith(lines);
        boolean cutOff = lines.stream()
                .anyMatch(cells -> cells.stream().skip(target.room()).anyMatch(cell -> !cell.isBlank()));
        return new Paste(result, target.isNewRow() && (cutOff || !fitsColumns(target, lines, result)), cutOff);
    }

    /** Lines of bare numbers, such as width, height and quantity, would pass for a name, a width and a height. */
    private static <T> boolean fitsColumns(Block<T> target, List<List<String>> lines, Draft result) {
        List<Row<T>> rows = target.kind().rows(result);
        boolean numbersOnly = lines.stream()
                .allMatch(
                        cells -> cells.size() < target.room() && cells.stream().allMatch(Lengths::isLength));
        return !numbersOnly
                && rows.stream().skip(target.kind().rows(target.draft()).size()).allMatch(Row::isValid);
    }
}
