package org.packwright.io.sets;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.packwright.io.text.Csv;
import org.packwright.io.text.TextCells;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Rotation;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** A piece per row, with the unit in the header. */
final class CsvSetWriter implements SetWriter {
    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public Set<Feature> holds() {
        return Set.of(Feature.NAMES, Feature.QUANTITIES, Feature.PIECE_ROTATION, Feature.MATERIALS);
    }

    @Override
    public void write(PieceSet set, Writer out) throws IOException {
        write(set.problem().pieces(), set.problem().unit(), out);
    }

    static void write(List<Piece> pieces, Unit unit, Writer out) throws IOException {
        String suffix = unit == Unit.NONE ? "" : " (" + unit.symbol() + ")";
        Csv csv = new Csv(out);
        csv.row("name", "width" + suffix, "height" + suffix, "quantity", "rotate", "material");
        for (Piece piece : pieces) {
            csv.row(
                    TextCells.guard(piece.name()),
                    Decimals.format(piece.width()),
                    Decimals.format(piece.height()),
                    Integer.toString(piece.quantity()),
                    word(piece.rotation()),
                    TextCells.guard(piece.material()));
        }
    }

    private static String word(Rotation rotation) {
        return switch (rotation) {
            case AS_SET -> "";
            case ALLOWED -> "yes";
            case LOCKED -> "no";
        };
    }
}
