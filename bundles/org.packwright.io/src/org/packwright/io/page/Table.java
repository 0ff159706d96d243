package org.packwright.io.page;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.packwright.io.display.Palette;

/** A titled table that runs on in further columns and pages. A column with nothing in it is left out. */
public final class Table {
    private static final Type CELL = Type.BODY.resized(8);
    private static final Type HEADER = Type.FAINT.resized(7.5);
    private static final double ROW_PADDING = 2.5;
    private static final double ROW_HEIGHT = CELL.lineHeight() + ROW_PADDING;
    private static final double CELL_GAP = 10;
    private static final double WIDEST_CELL = 230;
    private static final double SWATCH = 7;
    private static final double SPACE_ABOVE = 12;
    private static final double TITLE_HEIGHT = SPACE_ABOVE + Type.HEADING.lineHeight() + 2;
    private static final int MOST_CELL_LINES = 4;
    private static final int FEWEST_ROWS_ON_A_PAGE = 5;
    private static final int FEWEST_ROWS_TO_SPLIT = 10;
    private static final int NO_SWATCH = -1;
    private static final int RULE = 0xDADDE1;

    /** Numbers are set flush right, and text flush left. */
    public record Column(String header, Text.Anchor anchor) {
        public static Column text(String header) {
            return new Column(header, Text.Anchor.START);
        }

        public static Column number(String header) {
            return new Column(header, Text.Anchor.END);
        }
    }

    private record Row(int swatch, List<String> cells) {}

    private final String title;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();
    /** Without the gap; 0 for a column that is left out. */
    private final double[] widths;

    private double indent;

    public Table(String title, Column... columns) {
        this.title = title;
        this.columns = List.of(columns);
        this.widths = new double[columns.length];
    }

    public void add(String... cells) {
        rows.add(new Row(NO_SWATCH, List.of(cells)));
        for (int column = 0; column < widths.length; column++) {
            if (!cells[column].isEmpty()) {
                double needed = Math.max(
                        CELL.widthOf(cells[column]),
                        HEADER.widthOf(columns.get(column).header()));
                widths[column] = Math.min(WIDEST_CELL, Math.max(widths[column], Math.ceil(needed + 0.1)));
            }
        }
    }

    /** Adds a row that starts with a patch of colour. */
    public void add(int swatch, String... cells) {
        add(cells);
        rows.set(rows.size() - 1, new Row(swatch, List.of(cells)));
        indent = SWATCH + 2;
    }

    /** Starts a new row of the flow. A table without rows adds nothing. */
    public void addTo(Flow flow) {
        narrowTo(flow.width());
        int next = 0;
        while (next < rows.size()) {
            flow.skip(0);
            int fewest = Math.min(rows.size() - next, FEWEST_ROWS_ON_A_PAGE);
            if (next > 0 || flow.roomBelow() < TITLE_HEIGHT + (fewest + 1) * ROW_HEIGHT) {
                flow.newPage();
            }
            String heading = next == 0 ? title : title + ", continued";
            double room = flow.roomBelow();
            for (int blocksLeft = blocksAcross(flow.width()); blocksLeft > 0 && next < rows.size(); blocksLeft--) {
                int share = (rows.size() - next + blocksLeft - 1) / blocksLeft;
                next += addBlock(flow, heading, rows.subList(next, next + share), room);
                heading = "";
            }
        }
    }

    /** A short table shares the current row of the flow, if there is room. */
    public void addBeside(Flow flow) {
        if (rows.isEmpty() || rows.size() > FEWEST_ROWS_TO_SPLIT || width() > flow.width()) {
            addTo(flow);
        } else {
            addBlock(flow, title, rows, Double.POSITIVE_INFINITY);
        }
    }

    private double width() {
        return indent
                + Arrays.stream(widths)
                        .filter(width -> width > 0)
                        .map(width -> width + CELL_GAP)
                        .sum()
                - CELL_GAP;
    }

    private int blocksAcross(double pageWidth) {
        int fitting = (int) ((pageWidth + Flow.GUTTER) / (width() + Flow.GUTTER));
        return Math.max(1, Math.min(fitting, (rows.size() + FEWEST_ROWS_TO_SPLIT - 1) / FEWEST_ROWS_TO_SPLIT));
    }

    private void narrowTo(double pageWidth) {
        while (width() > pageWidth) {
            double widest = Arrays.stream(widths).max().orElseThrow();
            Arrays.setAll(widths, column -> Math.min(widths[column], widest - 1));
        }
    }

    /** Sets the header and as many of the rows as there is room for, and returns how many that was. */
    private int addBlock(Flow flow, String heading, List<Row> candidates, double room) {
        List<Mark> marks = new ArrayList<>();
        if (!heading.isEmpty()) {
            marks.add(Text.note(heading, Type.HEADING, 0, SPACE_ABOVE + Type.HEADING.size(), Text.Anchor.START));
        }
        double bottom =
                set(new Row(NO_SWATCH, columns.stream().map(Column::header).toList()), HEADER, TITLE_HEIGHT, marks);
        int taken = 0;
        for (Row row : candidates) {
            List<Mark> rowMarks = new ArrayList<>();
            double rowBottom = set(row, CELL, bottom, rowMarks);
            if (rowBottom > room && taken > 0) {
                break;
            }
            marks.addAll(rowMarks);
            bottom = rowBottom;
            taken++;
        }
        // The title of several blocks may run on above the next one.
        boolean alone = candidates.size() == rows.size();
        flow.add(Panel.of(Math.max(width(), alone ? Type.HEADING.widthOf(heading) : 0), bottom, marks));
        return taken;
    }

    /** Returns the bottom of the row. */
    private double set(Row row, Type type, double top, List<Mark> marks) {
        double baseline = top + ROW_PADDING / 2 + CELL.size();
        if (row.swatch() != NO_SWATCH) {
            marks.add(new Mark.Fill(
                    Layer.NOTES, new Rectangle2D.Double(0, baseline + 0.7 - SWATCH, SWATCH, SWATCH), row.swatch()));
        }
        double left = indent;
        int mostLines = 1;
        for (int column = 0; column < widths.length; column++) {
            String cell = row.cells().get(column);
            if (widths[column] > 0 && !cell.isEmpty()) {
                Text.Anchor anchor = columns.get(column).anchor();
                List<String> lines = type.wrap(cell, widths[column], MOST_CELL_LINES);
                for (int line = 0; line < lines.size(); line++) {
                    double x = left + widths[column] * anchor.share();
                    marks.add(Text.note(lines.get(line), type, x, baseline + line * CELL.lineHeight(), anchor));
                }
                mostLines = Math.max(mostLines, lines.size());
            }
            left += widths[column] > 0 ? widths[column] + CELL_GAP : 0;
        }
        double bottom = top + mostLines * CELL.lineHeight() + ROW_PADDING;
        int rule = type.equals(HEADER) ? Palette.OUTLINE : RULE;
        marks.add(new Mark.Stroke(Layer.NOTES, new Line2D.Double(0, bottom, width(), bottom), rule, 0.4));
        return bottom;
    }
}
