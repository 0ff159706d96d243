package org.packwright.ui;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.SolverSettings;

/** Sets and layouts for the tests. */
public final class Samples {
    private Samples() {}

    /** Solved at once. */
    public static PieceSet quick() {
        return new PieceSet(
                Problem.of(List.of(Piece.of(2, 1), Piece.of(1, 1), Piece.of(1, 1))),
                SolverSettings.DEFAULT.withIterations(1L));
    }

    /** Runs until it is stopped: so many odd sizes neither fill a box nor allow a proof. */
    public static PieceSet endless() {
        Random random = new Random(1);
        List<Piece> pieces = Stream.generate(() -> Piece.of(1000 + random.nextInt(9000), 1000 + random.nextInt(9000)))
                .limit(60)
                .toList();
        return new PieceSet(
                Problem.of(pieces), SolverSettings.DEFAULT.withSeconds(3600.0).withThreads(1));
    }

    /** The pieces from left to right along the bottom of a box. */
    public static Layout row(Size box, Piece... pieces) {
        List<Placement> placements = new ArrayList<>();
        BigDecimal x = BigDecimal.ZERO;
        for (Piece piece : pieces) {
            placements.add(new Placement(placements.size(), x, BigDecimal.ZERO, false));
            x = x.add(piece.width());
        }
        return inBox(Problem.of(List.of(pieces)), box, placements);
    }

    public static Layout inBox(Problem problem, Size box, List<Placement> placements) {
        return new Layout(problem, List.of(new Sheet(box, Sheet.NO_STOCK, placements)), List.of(), Provenance.UNKNOWN);
    }

    public static Size size(long width, long height) {
        return new Size(BigDecimal.valueOf(width), BigDecimal.valueOf(height));
    }

    public static Placement at(int piece, long x, long y, boolean turned) {
        return new Placement(piece, BigDecimal.valueOf(x), BigDecimal.valueOf(y), turned);
    }
}
