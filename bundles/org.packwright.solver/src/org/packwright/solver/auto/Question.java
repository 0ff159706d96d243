package org.packwright.solver.auto;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.exact.ExactSearch;
import org.packwright.solver.auto.exact.Frame;
import org.packwright.solver.auto.exact.Pace;
import org.packwright.solver.auto.exact.StepBudget;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * Whether some box of a range beats the best one, and how hard to look.
 *
 * @param pouring whether the smallest pieces are left out of the search and poured into its holes. If the others do not
 *     fit, that is a proof; if they fit but leave the wrong holes, the question must be put again without pouring.
 */
record Question(SideRange range, Pace pace, boolean pouring, long steps) {
    static final long WORK_PER_STEP = 25;

    private static final long FIRST_STEPS = 20_000;
    private static final long SETUP_WORK = 5000;
    private static final int STEP_GROWTH = 4;
    private static final int PACE_GROWTH = 8;

    /** Pieces are poured while their area is within this share of the waste budget. */
    private static final double POURED_SHARE = 0.5;

    /** Without a follow-up, the range is ruled out. */
    record Answer(@Nullable Packing packing, long work, Optional<Question> followUp) {}

    static Question first(SideRange range, Pace pace) {
        return new Question(range, pace, true, FIRST_STEPS);
    }

    Answer ask(Context context, Standard standard) {
        Shapes shapes = context.shapes();
        Frame frame = range.frame(context.targets(), standard);
        if (frame.area() < shapes.area()) {
            return new Answer(null, SETUP_WORK, Optional.empty());
        }
        // If the largest few do not fit, the many ways to arrange the others need not be tried.
        long spent = 0;
        for (int largest = 2; pace == Pace.FREE && steps > FIRST_STEPS && largest < shapes.size(); largest++) {
            StepBudget budget = new StepBudget(steps / (4L * shapes.size()), context.search()::shouldStop);
            boolean fits = new ExactSearch(shapes, frame, pace, budget).pack(largest, packing -> true);
            spent += budget.spent();
            if (!fits && !budget.ranOut()) {
                return new Answer(null, SETUP_WORK + WORK_PER_STEP * spent, Optional.empty());
            }
        }
        return search(context, standard, frame, SETUP_WORK + WORK_PER_STEP * spent);
    }

    private Answer search(Context context, Standard standard, Frame frame, long workSoFar) {
        StepBudget budget = new StepBudget(steps, context.search()::shouldStop);
        AtomicReference<@Nullable Packing> last = new AtomicReference<>();
        SplittableRandom random = new SplittableRandom(steps);
        ExactSearch search = new ExactSearch(context.shapes(), frame, pace, budget);
        boolean found = search.pack(searchedShapes(context.shapes(), frame), packing -> {
            last.set(packing);
            int side = range.isHeight() ? packing.height() : packing.width();
            Box box = context.targets().largest(standard, side, range.isHeight());
            if (box != null && !packing.isComplete()) {
                budget.spend((int) (Pouring.pour(context, packing, box, random) / WORK_PER_STEP));
            }
            return packing.isComplete();
        });
        long work = workSoFar + WORK_PER_STEP * budget.spent();
        if (found) {
            return new Answer(last.get(), work, Optional.of(this));
        }
        return new Answer(null, work, followUp(budget, last.get() != null));
    }

    private Optional<Question> followUp(StepBudget budget, boolean leftWrongHoles) {
        if (budget.ranOut()) {
            return Optional.of(new Question(range, pace, pouring, STEP_GROWTH * steps));
        }
        if (pace != Pace.FREE) {
            return Optional.of(
                    new Question(range, pace.looser(), pouring, Math.max(steps, PACE_GROWTH * budget.spent())));
        }
        return leftWrongHoles ? Optional.of(new Question(range, pace, false, steps)) : Optional.empty();
    }

    private int searchedShapes(Shapes shapes, Frame frame) {
        double room = pouring ? POURED_SHARE * (frame.area() - shapes.area()) : 0;
        int searched = shapes.size();
        while (searched > 1 && room >= shapes.area(searched - 1) * shapes.count(searched - 1)) {
            searched--;
            room -= shapes.area(searched) * shapes.count(searched);
        }
        return searched;
    }
}
