package org.packwright.io.reading;

import java.util.ArrayList;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** Gathers pieces, and stops the reading at the one that passes the limit on copies. */
public final class PieceList {
    private final Reading reading;
    private final List<Piece> pieces = new ArrayList<>();
    private int copies;

    public PieceList(Reading reading) {
        this.reading = reading;
    }

    public void add(int line, Piece piece) throws BadFileException {
        copies += piece.quantity();
        if (copies > Limits.MAX_COPIES) {
            throw tooMany(reading, line);
        }
        pieces.add(piece);
    }

    public int size() {
        return pieces.size();
    }

    public PieceSet toSet(Unit unit) throws BadFileException {
        return reading.setOf(pieces, unit);
    }

    public static BadFileException tooMany(Reading reading, int line) {
        return reading.faults().stop(line, "the pieces pass the limit of " + Limits.MAX_COPIES + " copies here");
    }
}
