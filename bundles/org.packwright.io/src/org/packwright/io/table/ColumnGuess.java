package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.io.Column;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Lengths;

/** Works out the columns of a table without a header from what its cells look like. */
final class ColumnGuess {
    private static final int OPEN_CUT_LIST_COLUMNS = 25;
    private static final String OPEN_CUT_LIST = "-,name,quantity,length,width,thickness,-,-,-,-,material type,material";
    private static final Pattern THICKNESS = Pattern.compile("[1-3]\\d( ?mm)?|\\d ?mm");

    private enum Kind {
        EMPTY,
        NUMBER,
        SIZE,
        FLAG,
        TEXT
    }

    private final List<Row> rows;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    private ColumnGuess(List<Row> rows) {
        this.rows = rows;
        for (int i = 0; i < usualLength(rows); i++) {
            kinds.add(kindOfColumn(i));
            columns.add(Column.IGNORE);
        }
    }

    /** @param underUnknownHeader whether the row above may be a header in other words than ours */
    static List<Column> of(List<Row> sample, Separator separator, boolean underUnknownHeader, Reading reading) {
        List<Row> rows = separator == Separator.SPACES
                ? sample.stream().map(ColumnGuess::joinWords).toList()
                : sample;
        List<Row> withSides = rows.stream().filter(Row::hasSides).toList();
        ColumnGuess guess = new ColumnGuess(withSides.isEmpty() ? rows : withSides);
        List<Column> columns = guess.assign();
        long open = guess.kinds.stream().filter(kind -> kind != Kind.EMPTY).count()
                - (columns.contains(Column.SIZE) ? 1 : 2);
        if (open > 1 || open == 1 && !guess.kinds.contains(Kind.TEXT) || underUnknownHeader) {
            reading.guess(describe(columns));
        }
        return columns;
    }

    static String describe(List<Column> columns) {
        return "No header names the columns, so they were read as " + Headers.format(columns)
                + ". If that is wrong, give --columns.";
    }

    /** Adds ignored columns up to the length of the rows. */
    static List<Column> padded(List<Column> columns, List<Row> rows) {
        List<Column> all = new ArrayList<>(columns);
        all.addAll(Collections.nCopies(Math.max(0, usualLength(rows) - columns.size()), Column.IGNORE));
        return all;
    }

    /** The median, so that a few bad rows are reported and do not change how the others are read. */
    static int usualLength(List<Row> rows) {
        int[] lengths =
                rows.stream().mapToInt(row -> row.cells().size()).sorted().toArray();
        return lengths.length == 0 ? 0 : lengths[(lengths.length - 1) / 2];
    }

    /** Whether the column counts the rows, from 0 or 1. */
    static boolean isNumbering(List<Row> rows, int column) {
        int start = !rows.isEmpty() && rows.get(0).cell(column).equals("0") ? 0 : 1;
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(column).matches(start + i + "\\.?"));
    }

    /** Makes one cell of each run of words. */
    static Row joinWords(Row row) {
        List<String> cells = new ArrayList<>();
        boolean inRun = false;
        for (String cell : row.cells()) {
            boolean word = kindOf(cell) == Kind.TEXT;
            cells.add(word && inRun ? cells.remove(cells.size() - 1) + " " + cell : cell);
            inRun = word;
        }
        return new Row(row.line(), cells);
    }

    private List<Column> assign() {
        if (kinds.size() == OPEN_CUT_LIST_COLUMNS && indexesOf(Kind.NUMBER).containsAll(List.of(2, 3, 4, 5, 6, 7, 8))) {
            return padded(Headers.parse(OPEN_CUT_LIST), rows);
        }
        List<Integer> numbers = indexesOf(Kind.NUMBER);
        List<Integer> texts = indexesOf(Kind.TEXT);
        if (kinds.contains(Kind.SIZE)) {
            columns.set(kinds.indexOf(Kind.SIZE), Column.SIZE);
            if (numbers.contains(0)
                    && isNumbering(rows, 0)
                    && (rows.size() > 2
                            || numbers.size() > 1
                            || rows.get(0).cell(0).endsWith("."))) {
                numbers.remove(0);
            }
        } else if (numbers.size() < 2) {
            return kinds.size() > 2 && kinds.get(0) == Kind.TEXT
                    ? List.of(Column.NAME, Column.WIDTH, Column.HEIGHT)
                    : List.of(Column.WIDTH, Column.HEIGHT);
        } else {
            assignSides(numbers, texts);
        }
        numbers.stream().filter(this::holdsCounts).findFirst().ifPresent(index -> columns.set(index, Column.QUANTITY));
        assignWords(texts);
        if (columns.get(columns.size() - 1) == Column.SIZE && numbers.isEmpty()) {
            // After a size, a number that only some rows have can be nothing else.
            columns.add(Column.QUANTITY);
        }
        return columns;
    }

    /** Takes the columns that it assigns out of {@code numbers}. */
    private void assignSides(List<Integer> numbers, List<Integer> texts) {
        int first = numbers.get(0);
        boolean numbered = numbers.size() > 2 && rows.size() > (numbers.size() > 3 ? 1 : 2) && isNumbering(rows, first);
        if (!numbered && numbers.size() == 4 && hasThickness(numbers)) {
            columns.set(numbers.remove(2), Column.THICKNESS);
        } else if (numbered || numbers.size() == 4 && isShorter(numbers.get(3), numbers.get(2))) {
            numbers.remove(0);
            columns.set(first, texts.isEmpty() ? Column.NAME : Column.IGNORE);
        }
        boolean countFirst = numbers.size() > 2
                && holdsCounts(numbers.get(0))
                && (!holdsCounts(numbers.get(2)) || isShorter(numbers.get(0), numbers.get(2)));
        int side = countFirst ? 1 : 0;
        columns.set(numbers.remove(side), Column.WIDTH);
        columns.set(numbers.remove(side), Column.HEIGHT);
    }

    /** Two long numbers, one like a board's thickness, and a digit: {@code 600 400 18 2}. */
    private boolean hasThickness(List<Integer> numbers) {
        int last = numbers.get(3);
        return isShorter(last, numbers.get(0))
                && isShorter(last, numbers.get(1))
                && rows.stream()
                        .allMatch(row ->
                                THICKNESS.matcher(row.cell(numbers.get(2))).matches()
                                        && row.cell(last).length() == 1);
    }

    // CutList Optimizer ends its rows with the material, the label and true or false for "enabled".
    private void assignWords(List<Integer> texts) {
        int flag = kinds.indexOf(Kind.FLAG);
        boolean enabled = flag >= 0
                && List.of("true", "false").contains(rows.get(0).cell(flag).toLowerCase(Locale.ROOT));
        if (flag >= 0) {
            columns.set(flag, enabled ? Column.ENABLED : Column.ROTATE);
        }
        boolean materialFirst = enabled && texts.size() > 1 && texts.get(1) < flag;
        List<Column> words =
                materialFirst ? List.of(Column.MATERIAL, Column.NAME) : List.of(Column.NAME, Column.MATERIAL);
        for (int i = 0; i < Math.min(texts.size(), words.size()); i++) {
            columns.set(texts.get(i), words.get(i));
        }
    }

    private boolean holdsCounts(int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty() || Words.isCount(row.cell(column)));
    }

    /** Whether a column has over one digit less to a row than another, as quantities have against sides. */
    private boolean isShorter(int column, int other) {
        return rows.stream()
                        .mapToInt(row ->
                                row.cell(other).length() - row.cell(column).length())
                        .sum()
                > rows.size();
    }

    private List<Integer> indexesOf(Kind kind) {
        return new ArrayList<>(IntStream.range(0, kinds.size())
                .filter(i -> kinds.get(i) == kind)
                .boxed()
                .toList());
    }

    private Kind kindOfColumn(int column) {
        int[] votes = new int[Kind.values().length];
        rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Words.isNothing(cell) && !cell.equals("@"))
                .forEach(cell -> votes[kindOf(cell).ordinal()]++);
        Kind best = Kind.EMPTY;
        for (Kind kind : Kind.values()) {
            best = votes[kind.ordinal()] > votes[best.ordinal()] ? kind : best;
        }
        return best;
    }

    private static Kind kindOf(String cell) {
        if (cell.isEmpty()) {
            return Kind.EMPTY;
        }
        if (Lengths.isLength(cell) || Words.isCount(cell)) {
            return cell.matches("00\\d+") ? Kind.TEXT : Kind.NUMBER;
        }
        if (Lengths.isSize(cell)) {
            return Kind.SIZE;
        }
        return cell.length() > 1 && Words.flag(cell) != null ? Kind.FLAG : Kind.TEXT;
    }
}
