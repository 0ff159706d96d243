package org.packwright.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.io.Column;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lengths;
import org.packwright.model.Unit;

/** Finds where the rows of a grid start and what its columns hold. */
final class Tables {
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");

    private Tables() {}

    /** @param unit what the file says of all its bare numbers */
    static Table recognise(Grid grid, Unit unit, Reading reading) throws IOException {
        List<Row> sample = grid.sample();
        int titles = countTitles(sample);
        int header = headerIndex(sample, titles);
        // Where nothing but words is found, reading them as pieces gives the most useful faults.
        int first = header >= 0 ? header + 1 : titles < sample.size() ? titles : 0;
        sample.subList(0, header >= 0 ? header : first)
                .forEach(row -> reading.noticeLine(row.line(), "Left out as a title"));
        List<String> headings = header >= 0 ? sample.get(header).cells() : List.of();
        if (header >= 0 && first < sample.size() && holdsOnlyUnits(sample.get(first))) {
            headings = withUnits(headings, sample.get(first++));
        }
        List<Row> rows = sample.subList(first, sample.size());
        int firstLine = first == 0 ? 0 : sample.get(first - 1).line() + 1;
        if (!reading.options().columns().isEmpty()) {
            List<Column> given =
                    ColumnGuess.padded(reading.options().columns(), header >= 0 ? List.of(sample.get(header)) : rows);
            boolean split = header < 0 && !given.contains(Column.SIZE);
            return new Table(split ? new SplitSizes(grid) : grid, firstLine, headings, given, unit);
        }
        List<Column> columns = header >= 0
                ? Headers.columns(headings)
                : ColumnGuess.of(rows, grid.separator(), mayBeHeader(sample, first - 1, rows), reading);
        Doubts.reportQuantities(headings, columns, rows, reading);
        return new Table(grid, firstLine, headings, columns, unit);
    }

    private static boolean mayBeHeader(List<Row> sample, int index, List<Row> rows) {
        return index >= 0 && sample.get(index).filledCells() == ColumnGuess.usualLength(rows);
    }

    /** A row that names both sides, or else one just above the numbers that names a single side. */
    private static int headerIndex(List<Row> sample, int titles) {
        for (int i = 0; i < sample.size(); i++) {
            if (Headers.isHeader(sample.get(i))) {
                return i;
            }
        }
        int above = titles - 1;
        boolean oneSide = above >= 0
                && sample.get(above).filledCells() == ColumnGuess.usualLength(sample)
                && Headers.columns(sample.get(above).cells()).contains(Column.WIDTH);
        return oneSide ? above : -1;
    }

    private static int countTitles(List<Row> sample) {
        int usualLength = ColumnGuess.usualLength(sample);
        return (int) sample.stream().takeWhile(row -> isTitle(row, usualLength)).count();
    }

    /** Words. They may end in a number, as in a year, unless that gives them the shape of a piece with a bad size. */
    private static boolean isTitle(Row row, int usualLength) {
        String text = String.join("", row.cells());
        if (row.hasSides()
                || text.chars().anyMatch(Character::isDigit) && text.chars().noneMatch(Character::isLetter)) {
            return false;
        }
        long words = row.cells().stream()
                .takeWhile(cell -> !Lengths.isLength(cell) && !NOT_FINITE.contains(cell.toLowerCase(Locale.ROOT)))
                .count();
        return words == row.cells().size() || words > 1 && row.cells().size() != usualLength;
    }

    private static boolean holdsOnlyUnits(Row row) {
        return row.filledCells() > 1
                && row.cells().stream()
                        .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                        .allMatch(cell ->
                                cell.isEmpty() || Words.isUnitOfCount(cell) || LengthText.unitNamed(cell) != null);
    }

    private static List<String> withUnits(List<String> headings, Row units) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> (headings.get(i) + " " + units.cell(i)).strip())
                .toList();
    }
}
