package org.packwright.io.layout;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.BadFileException;
import org.packwright.io.display.Measures;
import org.packwright.io.text.Faults;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Provenance;
import org.packwright.model.Size;
import org.packwright.model.StopReason;
import org.packwright.model.Unit;
import org.packwright.model.Unplaced;
import org.packwright.model.text.Decimals;

/** Reads lines of {@code x y width height}, from any program. Comments of other forms than ours are skipped. */
public final class TextLayoutReader {
    private static final Pattern SEPARATOR = Pattern.compile("[\\h;]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
    private static final Pattern ZERO = Pattern.compile("[0.,]+");
    private static final int COLUMNS = 4;

    private final Source source;
    private final LooseLayout layout;
    private int sheet;
    private Unit unit = Unit.NONE;
    private double seconds;
    private @Nullable BigDecimal statedEfficiency;

    private TextLayoutReader(Source source) {
        this.source = source;
        this.layout = new LooseLayout(source);
    }

    public static Layout read(Source source) throws IOException, BadFileException {
        TextLayoutReader reader = new TextLayoutReader(source);
        Faults faults = new Faults(source.name());
        try (Lines lines = new Lines(source)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                try {
                    reader.readLine(Lines.strip(line), lines.number());
                } catch (InvalidValueException e) {
                    faults.add(lines.number(), e.getMessage());
                }
            }
        }
        faults.throwIfAny();
        return reader.finish();
    }

    /** Whether the lines have four numbers, up to one for a copy at (0, 0) or to our closing comment. */
    public static boolean recognises(Source source) throws IOException, BadFileException {
        try (Lines lines = new Lines(source)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String[] words = SEPARATOR.split(Lines.strip(line));
                if (line.startsWith("# efficiency ")) {
                    return true;
                } else if (Lines.strip(line).isEmpty() || Lines.strip(line).startsWith("#")) {
                    continue;
                } else if (words.length != COLUMNS || !Stream.of(words).allMatch(TextLayoutReader::isNumber)) {
                    return false;
                } else if (ZERO.matcher(words[0]).matches()
                        && ZERO.matcher(words[1]).matches()) {
                    return true;
                }
            }
            return false;
        }
    }

    private void readLine(String line, int number) throws BadFileException {
        int comment = line.indexOf('#');
        if (comment == 0) {
            readComment(SEPARATOR.split(Lines.strip(line.substring(1)).toLowerCase(Locale.ROOT)), number);
        } else if (!line.isEmpty()) {
            readCopy(SEPARATOR.split(comment < 0 ? line : line.substring(0, comment)), number);
        }
    }

    private void readCopy(String[] words, int line) throws BadFileException {
        if (words.length == 2 && layout.isEmpty() && isNumber(words[0]) && isNumber(words[1])) {
            throw source.fault(
                    line, "has two numbers, not x y width height: this looks like a set of pieces, not a layout");
        }
        if (words.length != COLUMNS) {
            throw new InvalidValueException(
                    "the line", "must be x y width height, but has " + Measures.count(words.length, "value"));
        }
        BigDecimal x = Decimals.notNegative("x", LooseLayout.number("x", words[0], false));
        BigDecimal y = Decimals.notNegative("y", LooseLayout.number("y", words[1], false));
        int piece = layout.addCopies("", size(words, 2), 1, line);
        layout.place(sheet, new Placement(piece, x, y, false));
    }

    private void readComment(String[] words, int line) throws BadFileException {
        int numbers = 0;
        while (numbers + 1 < words.length && isNumber(words[numbers + 1])) {
            numbers++;
        }
        boolean onlyNumbers = numbers + 1 == words.length;
        if (words.length == 2 && words[0].equals("unit")) {
            unit = Unit.ofSymbol(words[1]).orElse(unit);
        } else if (numbers >= 3 && words[0].equals("unplaced")) {
            readUnplaced(words, line);
        } else if (onlyNumbers) {
            readFigures(words, numbers);
        }
    }

    private void readFigures(String[] words, int numbers) {
        if (words[0].equals("sheet")) {
            sheet++;
        }
        if (numbers >= 2 && (words[0].equals("sheet") || words[0].equals("size"))) {
            layout.setSize(sheet, size(words, words.length - 2));
        } else if (numbers == 1 && words[0].equals("seconds")) {
            seconds = Decimals.parse("seconds", words[1].replace(',', '.')).doubleValue();
        } else if (numbers == 1 && words[0].equals("efficiency")) {
            statedEfficiency = Decimals.parse("efficiency", words[1].replace(',', '.'));
        }
    }

    private void readUnplaced(String[] words, int line) throws BadFileException {
        Size size = size(words, 1);
        int copies = Decimals.parseInt("copies", words[3]);
        String stated = String.join(" ", List.of(words).subList(4, words.length));
        int piece = layout.addCopies("", size, copies, line);
        Stream.of(Unplaced.Reason.values())
                .filter(known ->
                        String.join(" ", SEPARATOR.split(known.description())).equals(stated))
                .findFirst()
                .ifPresentOrElse(
                        reason -> layout.leaveOut(new Unplaced(piece, copies, reason)),
                        () -> layout.leaveOut(piece, copies));
    }

    private Layout finish() throws BadFileException {
        Layout read = layout.finish(unit, Provenance.UNKNOWN);
        BigDecimal stated = statedEfficiency;
        List<String> remarks = stated == null || agrees(stated, read.efficiency())
                ? List.of()
                : List.of("The file states an efficiency of " + Decimals.format(stated) + ", but its pieces give "
                        + Measures.percent(read.efficiency()) + "; a line may be missing.");
        return read.withProvenance(new Provenance(null, seconds, 0, StopReason.UNKNOWN, 1, remarks));
    }

    /** To the last digit that the file gives. */
    private static boolean agrees(BigDecimal stated, double efficiency) {
        return Math.abs(stated.doubleValue() - efficiency)
                <= Math.max(1e-6, Math.min(0.01, stated.ulp().doubleValue()));
    }

    private static Size size(String[] words, int first) {
        return new Size(
                LooseLayout.number("width", words[first], false),
                LooseLayout.number("height", words[first + 1], false));
    }

    private static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }
}
