package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;

/** Decides tiny problems by trying every cell for every piece. It knows no trick that could be wrong. */
final class BruteForce {
    private final Problem problem;
    private final int gap;
    private final int margin;
    private final List<int[]> placed = new ArrayList<>();

    BruteForce(Problem problem) {
        this.problem = problem;
        gap = problem.gap().intValueExact();
        margin = problem.margin().intValueExact();
    }

    /** Every piece must have a quantity of 1. */
    boolean fits(int boxWidth, int boxHeight) {
        if (placed.size() == problem.pieces().size()) {
            placed.clear();
            return true;
        }
        Piece piece = problem.pieces().get(placed.size());
        int width = piece.width().intValueExact();
        int height = piece.height().intValueExact();
        return fitsWith(width, height, boxWidth, boxHeight)
                || problem.mayRotate(piece) && width != height && fitsWith(height, width, boxWidth, boxHeight);
    }

    private boolean fitsWith(int width, int height, int boxWidth, int boxHeight) {
        for (int x = margin; x + width + margin <= boxWidth; x++) {
            for (int y = margin; y + height + margin <= boxHeight; y++) {
                int[] next = {x, y, x + width + gap, y + height + gap};
                if (isFree(next)) {
                    placed.add(next);
                    if (fits(boxWidth, boxHeight)) {
                        return true;
                    }
                    placed.remove(placed.size() - 1);
                }
            }
        }
        return false;
    }

    private boolean isFree(int[] next) {
        for (int[] other : placed) {
            if (next[0] < other[2] && other[0] < next[2] && next[1] < other[3] && other[1] < next[3]) {
                return false;
            }
        }
        return true;
    }
}
