package org.packwright.io.sets;

import java.io.IOException;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.io.reading.SetReader;
import org.packwright.io.text.Lines;
import org.packwright.io.text.Source;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;

/**
 * The {@code .2bp} files of the bin packing classes. An instance has lines for its class, count, number and bin, each
 * with a caption, and then its items. Height comes before width.
 */
final class BinClassReader implements SetReader {
    @Override
    public List<String> extensions() {
        return List.of("2bp");
    }

    @Override
    public boolean accepts(Source source) throws IOException, BadFileException {
        return source.head().contains("PROBLEM CLASS") && source.head().contains("N. OF ITEMS");
    }

    @Override
    public PieceSet readSet(Reading reading) throws IOException, BadFileException {
        PieceList pieces = new PieceList(reading);
        try (Lines lines = new Lines(reading.source())) {
            try {
                nextWords(lines);
                int count = Decimals.parseInt("the number of items", nextWords(lines)[0]);
                nextWords(lines);
                Size bin = nextItem(lines).size();
                reading.notice("The bin is " + bin + ". To pack into it, give --sheet "
                        + bin.toString().replace(" ", "") + ".");
                while (pieces.size() < count) {
                    Piece item = nextItem(lines);
                    pieces.add(lines.number(), item);
                }
            } catch (InvalidValueException e) {
                throw reading.source().fault(lines.number(), String.valueOf(e.getMessage()));
            }
            if (lines.nextContent() != null) {
                reading.notice("Only the first instance was read; the next starts on line " + lines.number() + ".");
            }
        }
        return pieces.toSet(reading.options().unit());
    }

    private static Piece nextItem(Lines lines) throws IOException, BadFileException {
        String[] words = nextWords(lines);
        return Piece.of(Decimals.parse("width", words.length > 1 ? words[1] : ""), Decimals.parse("height", words[0]));
    }

    private static String[] nextWords(Lines lines) throws IOException, BadFileException {
        String line = lines.nextContent();
        if (line == null) {
            throw new InvalidValueException("the instance", "ends too early");
        }
        return line.split("\\s+");
    }
}
