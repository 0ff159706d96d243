package org.packwright.io.sets;

import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** A line of {@code width height} per copy, under a comment that gives the unit. */
final class PlainSetWriter implements SetWriter {
    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public Set<Feature> holds() {
        return Set.of();
    }

    @Override
    public void write(PieceSet set, Writer out) throws IOException {
        if (set.problem().unit() != Unit.NONE) {
            out.write("# unit: " + set.problem().unit().symbol() + "\n");
        }
        for (Piece piece : set.problem().pieces()) {
            String line = Decimals.format(piece.width()) + " " + Decimals.format(piece.height()) + "\n";
            out.write(line.repeat(piece.quantity()));
        }
    }
}
