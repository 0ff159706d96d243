package org.packwright.solver.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.beam.Beam;
import org.packwright.solver.auto.beam.Space;
import org.packwright.solver.auto.beam.Style;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Shapes;

/**
 * Shares out beam searches by successive halving. A race starts many entrants with a narrow beam, keeps the third that
 * placed the most, and triples the breadth. Later races start broader, and breed some entrants from earlier finalists.
 */
final class Races implements Strategy {
    private static final int KEPT_ONE_IN = 3;
    private static final int FINALISTS = 3;
    private static final int REMEMBERED = 24;
    private static final int MOST_ENTRANTS = 243;
    private static final int MOST_NODES = 2_000_000;
    private static final int MOST_BREADTH = 50_000;
    private static final int BOX_DRAWS = 50;
    private static final double BREED = 0.6;
    private static final double GROW = 1.5;

    /** One side of a box, whether the beam builds on that side or on the other, and how it ranks. */
    private record Entrant(int side, boolean isHeight, boolean onOtherSide, Style style) {}

    private record Placing(Entrant entrant, double placedShare) {}

    private final Context context;
    private final SplittableRandom random;
    private final int mostBreadth;
    private final List<Race> races = new ArrayList<>();
    private final List<Entrant> finalists = new ArrayList<>();
    private final Ambition ambition = new Ambition();
    private double firstBreadth;
    private int entrants = 27;

    Races(Context context) {
        this.context = context;
        random = context.random().split();
        int copies = context.shapes().copies();
        mostBreadth = Math.max(1, Math.min(MOST_BREADTH, MOST_NODES / copies));
        firstBreadth = Math.max(1, 100.0 / copies);
    }

    @Override
    public @Nullable Attempt plan() {
        for (Race race : List.copyOf(races)) {
            Attempt attempt = race.plan();
            if (attempt != null) {
                return attempt;
            }
        }
        Race race = new Race((int) firstBreadth);
        if (entrants < MOST_ENTRANTS) {
            entrants *= KEPT_ONE_IN;
        } else {
            firstBreadth = Math.min(firstBreadth * GROW, Math.max(1, mostBreadth / 27.0));
        }
        races.add(race);
        return race.plan();
    }

    private @Nullable Box boxOf(Entrant entrant) {
        return context.targets().largest(context.incumbent().standard(), entrant.side(), entrant.isHeight());
    }

    private Entrant newEntrant() {
        Entrant entrant = drawEntrant();
        for (int draw = 1; draw < BOX_DRAWS && boxOf(entrant) == null; draw++) {
            entrant = drawEntrant();
        }
        return entrant;
    }

    private Entrant drawEntrant() {
        Targets targets = context.targets();
        boolean isHeight = targets.randomAxis(random);
        int side = targets.randomSide(random, isHeight);
        if (finalists.isEmpty() || random.nextDouble() > BREED) {
            boolean onOtherSide = random.nextInt(context.rules().isStrip() ? 2 : 10) == 0;
            return new Entrant(side, isHeight, onOtherSide, Style.random(random));
        }
        Entrant parent = finalists.get(random.nextInt(finalists.size()));
        int choice = context.rules().isStrip() ? 0 : random.nextInt(4);
        if (choice < 3) {
            isHeight = parent.isHeight();
            side = choice == 0
                    ? parent.side()
                    : targets.sums(isHeight).atMost((int) (parent.side() * random.nextDouble(0.85, 1.18)));
        }
        return new Entrant(side, isHeight, parent.onOtherSide(), parent.style().varied(random));
    }

    /** The entrants of one race, going through its rounds. */
    private final class Race {
        private final Deque<Entrant> waiting = new ArrayDeque<>();
        private final List<Placing> placings = new ArrayList<>();
        private int undrawn = entrants;
        private int running;
        private int breadth;

        Race(int breadth) {
            this.breadth = breadth;
        }

        @Nullable
        Attempt plan() {
            while (undrawn > 0 || !waiting.isEmpty()) {
                undrawn -= waiting.isEmpty() ? 1 : 0;
                Entrant entrant = waiting.isEmpty() ? newEntrant() : waiting.remove();
                Box box = boxOf(entrant);
                if (box != null) {
                    return attempt(entrant, box);
                }
            }
            return running == 0 && nextRound() ? plan() : null;
        }

        private Attempt attempt(Entrant entrant, Box largest) {
            running++;
            Shapes shapes = context.shapes();
            int nodes = breadth;
            Box box = ambition.tighten(largest, shapes.area(), entrant.isHeight());
            return new Attempt((long) Beam.NODE_WORK * nodes * shapes.copies(), beam -> {
                Space space =
                        Space.whole(shapes, box.width(), box.height(), entrant.isHeight() != entrant.onOtherSide());
                Beam.Result result = beam.run(space, entrant.style(), nodes);
                Packing packing = null;
                if (result.complete()) {
                    packing = new Packing(shapes);
                    beam.addSolutionTo(packing);
                }
                return new Outcome(packing, result.work(), () -> finish(entrant, result));
            });
        }

        private void finish(Entrant entrant, Beam.Result result) {
            running--;
            ambition.learn(result.complete());
            if (result.complete()) {
                // What has just won may well win again.
                waiting.addFirst(entrant);
                remember(entrant);
            }
            placings.removeIf(placing -> placing.entrant() == entrant);
            placings.add(new Placing(entrant, result.placedShare()));
        }

        private boolean nextRound() {
            placings.sort(Comparator.comparingDouble(placing -> -placing.placedShare()));
            if (placings.size() <= FINALISTS || breadth == mostBreadth) {
                placings.stream().limit(FINALISTS).forEach(placing -> remember(placing.entrant()));
                races.remove(this);
                return false;
            }
            int kept = Math.max(FINALISTS, placings.size() / KEPT_ONE_IN);
            placings.stream().limit(kept).forEach(placing -> waiting.add(placing.entrant()));
            placings.clear();
            breadth = Math.min(mostBreadth, breadth * KEPT_ONE_IN);
            return true;
        }
    }

    private void remember(Entrant entrant) {
        finalists.remove(entrant);
        finalists.add(entrant);
        if (finalists.size() > REMEMBERED) {
            finalists.remove(0);
        }
    }
}
