package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.beam.Beam;
import org.packwright.solver.auto.beam.Space;
import org.packwright.solver.auto.beam.Style;
import org.packwright.solver.engine.Packing;

/** Keeps most of the best packing and searches one end again: waste gathers where the last pieces went. */
final class Repacks implements Strategy {
    private static final int FEWEST_COPIES = 8;
    private static final int MOST_COPIES = 3000;
    private static final int MOST_NODES = 30000;
    private static final int REMEMBERED = 16;

    private record Recipe(boolean alongX, boolean mirrored, int copies, Style style) {}

    private final Context context;
    private final SplittableRandom random;
    private final Ambition ambition = new Ambition();
    private final List<Recipe> successes = new ArrayList<>();

    Repacks(Context context) {
        this.context = context;
        random = context.random().split();
    }

    @Override
    public @Nullable Attempt plan() {
        Packing best = context.incumbent().packing();
        if (best == null) {
            return null;
        }
        Recipe recipe = recipe(best);
        int side = recipe.alongX() ? best.height() : best.width();
        Box largest = context.targets().largest(context.incumbent().standard(), side, recipe.alongX());
        if (largest == null) {
            return null;
        }
        Box box = ambition.tighten(largest, context.shapes().area(), recipe.alongX());
        int breadth = Math.max(1, (int) Style.logUniform(random, MOST_NODES / 100.0, MOST_NODES) / recipe.copies());
        long work = cutWork(best) + (long) Beam.NODE_WORK * breadth * recipe.copies();
        return new Attempt(work, beam -> repack(beam, best, recipe, box, breadth));
    }

    private Recipe recipe(Packing best) {
        int most = Math.min(MOST_COPIES, best.size());
        if (!successes.isEmpty() && random.nextBoolean()) {
            Recipe parent = successes.get(random.nextInt(successes.size()));
            int copies = (int) Math.min(most, Math.ceil(parent.copies() * Style.logUniform(random, 0.7, 2)));
            return new Recipe(parent.alongX(), false, copies, parent.style().varied(random));
        }
        boolean alongX = !context.rules().isStrip() && random.nextInt(best.width() + best.height() - 1) < best.width();
        int copies = (int) Style.logUniform(random, Math.min(FEWEST_COPIES, most), most);
        return new Recipe(alongX, random.nextInt(5) == 0, copies, Style.random(random));
    }

    private Outcome repack(Beam beam, Packing best, Recipe recipe, Box box, int breadth) {
        Cut cut = new Cut(context.shapes(), best, recipe.alongX(), recipe.mirrored(), recipe.copies());
        Space space = recipe.alongX() ? cut.space(box.height(), box.width()) : cut.space(box.width(), box.height());
        if (space == null || space.wasteBudget() < 0) {
            return new Outcome(null, cutWork(best), () -> ambition.learn(false));
        }
        Beam.Result result = beam.run(space, recipe.style(), breadth);
        long work = cutWork(best) + 200L * recipe.copies() + result.work();
        if (!result.complete()) {
            return new Outcome(null, work, () -> ambition.learn(false));
        }
        Packing packing = cut.remainder();
        beam.addSolutionTo(packing);
        return new Outcome(packing, work, () -> remember(recipe));
    }

    private void remember(Recipe recipe) {
        ambition.learn(true);
        successes.add(recipe);
        if (successes.size() > REMEMBERED) {
            successes.remove(0);
        }
    }

    private static long cutWork(Packing packing) {
        return 5000 + 15L * packing.size();
    }
}
