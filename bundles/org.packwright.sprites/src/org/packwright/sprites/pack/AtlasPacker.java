package org.packwright.sprites.pack;

import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/**
 * Makes an atlas of sprites. Unless the settings limit the time, the same sprites in any order make the same atlas.
 *
 * @param rules as they are in force: with room for the extrusion, and with no rotation in a row or a column
 */
public record AtlasPacker(PageRules rules, int extrude, Arrangement arrangement, SolverSettings settings) {
    public AtlasPacker {
        rules = (arrangement == Arrangement.PACKED ? rules : rules.withoutRotation()).withRoomFor(extrude);
        settings = Effort.withDefaultLimit(settings);
        Solver.validate(Problem.of(List.of(Piece.of(1, 1))), settings);
    }

    /** There must be a sprite, and none may be a {@link PageRules#misfit}. */
    public Atlas pack(List<Sprite> sprites, SolveMonitor monitor) throws NoLayoutException {
        List<Picture> pictures = Picture.of(sprites);
        List<Page> pages = arrangement == Arrangement.PACKED
                ? new PageSearch(rules, settings, monitor).pack(pictures)
                : Rows.arrange(pictures, rules, arrangement == Arrangement.HORIZONTAL);
        return new Atlas(pages, extrude);
    }
}
