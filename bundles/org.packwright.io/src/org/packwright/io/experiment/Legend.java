package org.packwright.io.experiment;

import java.util.ArrayList;
import java.util.List;
import org.packwright.io.display.Palette;

/** Names the colours of a plot, in as many rows as that takes and as there is room for. */
final class Legend {
    private static final int SAMPLE_WIDTH = 22;
    private static final int SPACE = 6;
    private static final int BETWEEN_ENTRIES = 20;
    private static final String KEY = "Line: mean. Band: least to best.";

    private record Entry(Series series, int x, int row) {}

    private final Pen pen;
    private final int width;
    private final int rowHeight;
    private final List<Entry> entries = new ArrayList<>();
    private final String note;
    private final int noteRow;

    Legend(Plot plot, Pen pen, int width, int mostHeight) {
        this.pen = pen;
        this.width = width;
        rowHeight = pen.lineHeight() + 2;
        int x = 0;
        int row = 0;
        for (Series series : plot.series()) {
            int entryWidth = SAMPLE_WIDTH + SPACE + pen.widthOf(series.name());
            if (x > 0 && x + entryWidth > width) {
                if ((row + 3) * rowHeight > mostHeight) {
                    break;
                }
                x = 0;
                row++;
            }
            entries.add(new Entry(series, x, row));
            x += entryWidth + BETWEEN_ENTRIES;
        }
        int unnamed = plot.series().size() - entries.size();
        note = unnamed == 0 ? KEY : "and " + unnamed + " more. " + KEY;
        noteRow = x + pen.widthOf(note) > width ? row + 1 : row;
    }

    int height() {
        return (noteRow + 1) * rowHeight;
    }

    void paint(int left, int top) {
        for (Entry entry : entries) {
            int colour = entry.series().colour();
            int x = left + entry.x();
            int y = top + entry.row() * rowHeight;
            int end = x + SAMPLE_WIDTH;
            int middle = y + pen.lineHeight() / 2;
            pen.tint(colour, x, middle - SPACE, end, middle - SPACE, end, middle + SPACE, x, middle + SPACE);
            pen.line(colour, Pen.Stroke.THICK, x, middle, end, middle);
            pen.text(Palette.TEXT, entry.series().name(), end + SPACE, y);
        }
        pen.text(Palette.FAINT_TEXT, note, left + width - pen.widthOf(note), top + noteRow * rowHeight);
    }
}
