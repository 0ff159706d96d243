package org.packwright.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.io.BadFileException;
import org.packwright.io.layout.TextLayoutReader;
import org.packwright.io.reading.Reading;
import org.packwright.io.text.LengthText;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** Any text that is in no other format: from bare {@code width height} lines to the exports of cut list programs. */
public final class TextTableReader extends TableReader {
    private static final int SAMPLE_LINES = 50;
    private static final Pattern UNIT_COMMENT = Pattern.compile("(?im)^# ?units?: *(\\S+) *$");

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        return source.firstBytes(1).length > 0;
    }

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        try {
            return super.readSet(reading);
        } catch (BadFileException e) {
            if (reading.options().columns().isEmpty() && TextLayoutReader.recognises(reading.source())) {
                throw reading.source()
                        .fault(0, "is a layout; to read its pieces, give --columns ignore,ignore,width,height");
            }
            throw e;
        }
    }

    @Override
    Table table(Reading reading) throws IOException, BadFileException {
        Matcher comment = UNIT_COMMENT.matcher(reading.source().head());
        Unit unit = comment.find() ? LengthText.unitNamed(comment.group(1)) : null;
        return Tables.recognise(bestGrid(reading.source()), unit == null ? Unit.NONE : unit, reading);
    }

    private static Grid bestGrid(Source source) throws IOException, BadFileException {
        String start = firstLines(source);
        List<Grid> candidates = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            if (!separator.isBlank() && start.toLowerCase(Locale.ROOT).startsWith("sep=" + separator.sign())) {
                return new DelimitedGrid(source, separator);
            }
            if (separator == Separator.SPACES || start.contains(separator.sign())) {
                candidates.add(
                        separator.isBlank() ? new SpacedGrid(source, separator) : new DelimitedGrid(source, separator));
            }
        }
        Grid best = candidates.get(0);
        int bestFit = -1;
        for (Grid grid : candidates) {
            int fit = candidates.size() == 1 ? 0 : fit(grid);
            if (fit > bestFit) {
                best = grid;
                bestFit = fit;
            }
        }
        return best;
    }

    /** A header counts most, then the rows that have their first number in the same place, then the split rows. */
    private static int fit(Grid grid) throws IOException {
        List<Row> rows = grid.sample();
        int[] rowsByFirstNumber = new int[SAMPLE_LINES];
        int split = 0;
        for (Row row : rows) {
            split += row.filledCells() > 1 ? 1 : 0;
            if (row.hasSides()) {
                List<String> cells = grid.separator() == Separator.SPACES
                        ? ColumnGuess.joinWords(row).cells()
                        : row.cells();
                long first = cells.stream()
                        .takeWhile(cell -> !Lengths.isLength(cell))
                        .limit(SAMPLE_LINES - 1)
                        .count();
                rowsByFirstNumber[(int) first]++;
            }
        }
        int alike = IntStream.of(rowsByFirstNumber).max().orElse(0);
        int header = rows.stream().anyMatch(Headers::isHeader) ? Grid.SAMPLE_ROWS + 1 : 0;
        return 2 * (header + alike) + (2 * split > rows.size() ? 1 : 0);
    }

    private static String firstLines(Source source) throws IOException, BadFileException {
        StringBuilder start = new StringBuilder();
        try (Lines lines = new Lines(source)) {
            for (int i = 0; i < SAMPLE_LINES; i++) {
                String line = lines.nextContent();
                start.append(line == null ? "" : line).append('\n');
            }
        }
        return start.toString();
    }
}
