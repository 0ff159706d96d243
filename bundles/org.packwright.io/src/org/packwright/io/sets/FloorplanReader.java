package org.packwright.io.sets;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.packwright.io.BadFileException;
import org.packwright.io.display.Measures;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.io.text.Lengths;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** The block lists of the MCNC and GSRC floorplanning suites. Terminals are points, not pieces. */
final class FloorplanReader implements SetReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^[ \\t]*(UCSC\\s+blocks|Num(HardRectilinear)?Blocks\\s*:)");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\h(),:]+");

    @Override
    public List<String> extensions() {
        return List.of("block", "blocks", "hardblocks");
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        return SIGNATURE.matcher(source.head()).find();
    }

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        Blocks blocks = new Blocks(reading);
        try (Lines lines = new Lines(reading.source())) {
            for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
                try {
                    blocks.read(lines.number(), List.of(PUNCTUATION.split(line)));
                } catch (InvalidValueException e) {
                    reading.faults().add(lines.number(), String.valueOf(e.getMessage()));
                }
            }
        }
        return blocks.finish();
    }

    private static final class Blocks {
        private final Reading reading;
        private final PieceList pieces;
        private int announced = -1;
        private int announcedLine;
        private int terminals;

        Blocks(Reading reading) {
            this.reading = reading;
            this.pieces = new PieceList(reading);
        }

        void read(int line, List<String> words) throws BadFileException {
            switch (word(words, 0).toLowerCase(Locale.ROOT)) {
                case "ucsc", "numterminals", "numsoftrectangularblocks" -> {}
                case "numblocks", "numhardrectilinearblocks" -> {
                    announced = Decimals.parseInt("the number of blocks", word(words, 1));
                    announcedLine = line;
                }
                case "outline" -> noticeOutline(words);
                default -> readBlock(line, words);
            }
        }

        PieceSet finish() throws BadFileException {
            PieceSet set = pieces.toSet(reading.options().unit());
            if (announced >= 0 && announced != pieces.size()) {
                throw reading.source()
                        .fault(announcedLine, "announces " + announced + " blocks, but the file has " + pieces.size());
            }
            if (terminals > 0) {
                reading.notice("Left out as terminals: " + Measures.count(terminals, "row") + ".");
            }
            return set;
        }

        private void noticeOutline(List<String> words) {
            String width = Decimals.format(Decimals.parse("the outline's width", word(words, 1)));
            String height = Decimals.format(Decimals.parse("the outline's height", word(words, 2)));
            reading.notice("The outline is " + width + " x " + height + ". To keep within it, give --max-width " + width
                    + " --max-height " + height + ".");
        }

        private void readBlock(int line, List<String> words) throws BadFileException {
            String name = word(words, 0);
            switch (word(words, 1).toLowerCase(Locale.ROOT)) {
                case "terminal" -> terminals++;
                case "softrectangular" ->
                    throw new InvalidValueException(
                            Decimals.quote(name),
                            "is a soft block, which has no fixed size; only hard blocks can be packed");
                case "hardrectilinear" ->
                    pieces.add(line, ofCorners(line, words).withName(name));
                default -> {
                    if (words.size() != 3) {
                        throw new InvalidValueException("a block", "must be given as name, width and height");
                    }
                    BigDecimal width = Lengths.parse("width", word(words, 1), Unit.NONE);
                    pieces.add(
                            line,
                            Piece.of(width, Lengths.parse("height", word(words, 2), Unit.NONE))
                                    .withName(name));
                }
            }
        }

        private Piece ofCorners(int line, List<String> words) {
            long corners = Decimals.parseInt("the number of corners", word(words, 2));
            if (corners < 4 || words.size() != 3 + 2 * corners) {
                throw new InvalidValueException("a block", "must have 4 corners or more, as many as it announces");
            }
            if (corners > 4) {
                reading.noticeLine(line, "Blocks that are not rectangles count as their bounding boxes");
            }
            return Piece.of(extent(words, 3), extent(words, 4));
        }

        /** The spread of every second word, from the given one on. */
        private static BigDecimal extent(List<String> words, int first) {
            List<BigDecimal> values = new ArrayList<>();
            for (int i = first; i < words.size(); i += 2) {
                values.add(Decimals.parse("a corner", words.get(i)));
            }
            return Collections.max(values).subtract(Collections.min(values));
        }

        private static String word(List<String> words, int index) {
            return index < words.size() ? words.get(index) : "";
        }
    }
}
