package org.packwright.sprites.pack;

import java.awt.Dimension;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Size;
import org.packwright.model.SolverSettings;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.sprites.Frame;
import org.packwright.sprites.Page;
import org.packwright.sprites.Sprite;

/**
 * What a page may look like, in pixels.
 *
 * @param goal a box or a strip
 * @param gap between the sprites themselves, so that what is extruded lies in it, as it does in the margin
 */
public record PageRules(Goal goal, boolean rotate, int gap, int margin) {
    /** The longest side where no limit is given, which is the most that common graphics cards take. */
    private static final int DEFAULT_SIDE = 16_384;

    private static final int LONGEST_SIDE = 1 << 20;

    public PageRules {
        if (goal instanceof Goal.Sheets) {
            throw new InvalidValueException("sheet", "does not apply to sprites; give max-width and max-height");
        }
        if (goal instanceof Goal.Strip strip) {
            pixels("strip-width", strip.width());
        }
    }

    /** Takes all but the pieces from a problem. */
    public static PageRules of(Problem problem) {
        return new PageRules(
                problem.goal(), problem.rotate(), pixels("gap", problem.gap()), pixels("margin", problem.margin()));
    }

    /** Returns a length as a number of pixels, or throws {@link InvalidValueException} if it is none. */
    static int pixels(String field, BigDecimal length) {
        if (length.signum() < 0 || length.scale() > 0 || length.compareTo(BigDecimal.valueOf(LONGEST_SIDE)) > 0) {
            throw new InvalidValueException(
                    field,
                    "must be a whole number of pixels from 0 to " + LONGEST_SIDE + ", but is "
                            + Decimals.format(length));
        }
        return length.intValue();
    }

    /** Widens the gap and the margin as far as the extrusion needs. */
    PageRules withRoomFor(int extrude) {
        pixels("extrude", BigDecimal.valueOf(extrude));
        return new PageRules(goal, rotate, Math.max(gap, 2 * extrude), Math.max(margin, extrude));
    }

    PageRules withoutRotation() {
        return new PageRules(goal, false, gap, margin);
    }

    /** Why no page can hold the sprite, if none can. */
    public Optional<String> misfit(Sprite sprite) {
        Dimension page = largest();
        if (fits(sprite, page.width - 2 * margin, page.height - 2 * margin, rotate)) {
            return Optional.empty();
        }
        String hint = "";
        if (fits(sprite, page.width, page.height, rotate)) {
            hint = " with a margin of " + margin;
        } else if (fits(sprite, page.width - 2 * margin, page.height - 2 * margin, true)) {
            hint = " unless it is turned";
        }
        return Optional.of(sprite.width() + " x " + sprite.height() + " is too large for a page of " + page.width
                + " x " + page.height + hint);
    }

    /** The allowed page that holds whatever any other does. */
    Dimension largest() {
        if (!(goal instanceof Goal.Box box)) {
            return new Dimension(((Goal.Strip) goal).width().intValue(), DEFAULT_SIDE);
        }
        int width = sideWithin(box.maxWidth(), box);
        int height = sideWithin(box.maxHeight(), box);
        BigDecimal aspect = box.square() ? BigDecimal.ONE : box.maxAspect();
        if (aspect == null) {
            return new Dimension(width, height);
        }
        int longest = sideWithin(aspect.multiply(BigDecimal.valueOf(Math.min(width, height))), box);
        return new Dimension(Math.min(width, longest), Math.min(height, longest));
    }

    /** The pieces as a problem for one page. */
    Problem problemOf(List<Piece> pieces) {
        Goal capped = goal;
        if (goal instanceof Goal.Box box) {
            Dimension page = largest();
            capped = new Goal.Box(
                    BigDecimal.valueOf(page.width),
                    BigDecimal.valueOf(page.height),
                    box.maxAspect(),
                    box.square(),
                    box.powerOfTwo());
        }
        return new Problem(pieces, capped, rotate, BigDecimal.valueOf(gap), BigDecimal.valueOf(margin), Unit.PIXEL);
    }

    /** The least allowed page for frames that lie within the largest. The solver knows it: it is that of one piece. */
    Page around(List<Frame> frames) throws NoLayoutException {
        int right = frames.stream().mapToInt(Frame::right).max().orElseThrow();
        int bottom = frames.stream().mapToInt(Frame::bottom).max().orElseThrow();
        Problem extent = problemOf(List.of(Piece.of(right - margin, bottom - margin)));
        Size size = Solver.solve(
                        extent.withRotate(false),
                        SolverSettings.DEFAULT.withIterations(1L).withThreads(1))
                .sheets()
                .get(0)
                .size();
        return new Page(size.width().intValueExact(), size.height().intValueExact(), frames);
    }

    private static boolean fits(Sprite sprite, int width, int height, boolean mayTurn) {
        return sprite.width() <= width && sprite.height() <= height
                || mayTurn && sprite.height() <= width && sprite.width() <= height;
    }

    private static int sideWithin(@Nullable BigDecimal limit, Goal.Box box) {
        int side = limit == null
                ? DEFAULT_SIDE
                : limit.min(BigDecimal.valueOf(LONGEST_SIDE)).intValue();
        return box.powerOfTwo() ? Integer.highestOneBit(side) : side;
    }
}
