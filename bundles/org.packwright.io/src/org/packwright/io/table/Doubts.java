package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.io.Column;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.Lengths;
import org.packwright.model.Piece;
import org.packwright.model.text.Decimals;

/** Points out what is valid as it was read, but may well have been meant otherwise. */
final class Doubts {
    /** "No." and "Units" head quantities as well as names and units. */
    private static final Set<Meaning> MAY_COUNT = Set.of(Meaning.UNKNOWN, Meaning.NAME, Meaning.UNIT);

    private static final Pattern BARE_FRACTION = Pattern.compile("(\\d{2,6})/(\\d{1,6})");
    private static final int DIGITS_OF_A_QUANTITY = 2;
    private static final int FEWEST_ROWS_SUMMED = 2;

    private Doubts() {}

    /** @param headings empty if there is no header */
    static void reportQuantities(List<String> headings, List<Column> columns, List<Row> sample, Reading reading) {
        List<Row> rows = sample.stream().filter(Row::hasSides).toList();
        boolean counted = !headings.isEmpty() && columns.contains(Column.QUANTITY);
        int size = columns.indexOf(Column.SIZE);
        if (rows.stream().anyMatch(row -> Lengths.sides(row.cell(size)).size() > 2)) {
            String assumed = "Of three numbers in one size, the smallest was read as the thickness.";
            if (counted || rows.stream().anyMatch(row -> Words.isCount(row.cell(columns.indexOf(Column.QUANTITY))))) {
                reading.notice(assumed);
            } else {
                reading.guess(assumed + " If the last is the quantity, give --columns "
                        + Headers.format(withCount(columns, size, Column.WIDTH, Column.HEIGHT)) + ".");
            }
        } else if (!counted) {
            IntStream.range(0, headings.size())
                    .filter(i -> MAY_COUNT.contains(Heading.of(headings.get(i)).meaning()) && looksLikeCounts(rows, i))
                    .findFirst()
                    .ifPresent(i -> reading.guess("No column was read as the quantity. If "
                            + Decimals.quote(headings.get(i)) + " holds it, give --columns "
                            + Headers.format(withCount(columns, i)) + "."));
        }
    }

    /** Merged cells, or a material written once above its parts, leave the rows below without one. */
    static void reportMissingMaterials(List<Piece> pieces, Reading reading) {
        long missing =
                pieces.stream().filter(piece -> piece.material().isEmpty()).count();
        if (missing > 0 && missing < pieces.size()) {
            reading.notice("No material is given in " + missing + " of " + pieces.size()
                    + " rows, so any stock will do for those.");
        }
    }

    /** A row of totals need not be labelled, but a piece can have that size too. */
    static void reportRowOfSums(List<Piece> pieces, Reading reading) {
        if (pieces.size() <= FEWEST_ROWS_SUMMED) {
            return;
        }
        Piece last = pieces.get(pieces.size() - 1);
        BigDecimal width = last.width();
        BigDecimal height = last.height();
        for (int row = 0; row < pieces.size() - 1 && width.signum() >= 0; row++) {
            width = width.subtract(pieces.get(row).width());
            height = height.subtract(pieces.get(row).height());
        }
        if (width.signum() == 0 && height.signum() == 0) {
            reading.notice("The last row (" + last.size() + ") was read as a piece, although its sides are the sums of"
                    + " those above. If it holds totals, name it \"Total\" or delete it.");
        }
    }

    /** As {@code 111/4} for {@code 11 1/4}. */
    static void reportLostSpace(Row row, String side, Reading reading) {
        if (side.indexOf('/') < 0) {
            return;
        }
        Matcher fraction = BARE_FRACTION.matcher(side);
        if (fraction.lookingAt() && Integer.parseInt(fraction.group(1)) > Integer.parseInt(fraction.group(2))) {
            reading.noticeLine(
                    row.line(),
                    "A fraction above 1 was read as it stands, although it may lack a space, as 111/4 for 11 1/4");
        }
    }

    /** Small whole numbers, not all 1, that do not number the rows. */
    private static boolean looksLikeCounts(List<Row> rows, int column) {
        List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
        if (!cells.stream().allMatch(cell -> cell.matches("[1-9]\\d{0,5}"))
                || cells.stream().allMatch("1"::equals)
                || ColumnGuess.isNumbering(rows, column)) {
            return false;
        }
        boolean rising = cells.size() > 2
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i - 1)) < Integer.parseInt(cells.get(i)));
        long small = cells.stream()
                .filter(cell -> cell.length() <= DIGITS_OF_A_QUANTITY)
                .count();
        return !rising && 2 * small >= cells.size();
    }

    /** Replaces one column by these and the quantity. */
    private static List<Column> withCount(List<Column> columns, int index, Column... before) {
        List<Column> changed = new ArrayList<>(columns);
        changed.replaceAll(column -> column == Column.QUANTITY ? Column.IGNORE : column);
        changed.set(index, Column.QUANTITY);
        changed.addAll(index, List.of(before));
        while (changed.get(changed.size() - 1) == Column.IGNORE) {
            changed.remove(changed.size() - 1);
        }
        return changed;
    }
}
