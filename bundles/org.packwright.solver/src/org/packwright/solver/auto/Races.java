package org.packwright.solver.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.beam.Beam;

/**
 * Shares out beam searches by successive halving. A race starts many entrants with a narrow beam, keeps the third that
 * placed the most, and triples the breadth. Later races have more entrants, and then start broader.
 */
final class Races implements Strategy {
    private static final int KEPT_ONE_IN = 3;
    private static final int FINALISTS = 3;
    private static final int FEWEST_ENTRANTS = 9;
    private static final int MOST_ENTRANTS = 81;
    private static final double BREADTH_GROWTH = 1.5;

    /** Bounds the memory of a beam's trail. */
    private static final int MOST_NODES = 2_000_000;

    private static final int MOST_BREADTH = 30_000;

    private record Placing(Entrant entrant, long missingArea) {}

    private final Context context;
    private final Stable stable;
    private final SplittableRandom random;
    private final Ambition ambition = new Ambition();
    private final List<Race> races = new ArrayList<>();
    private final int levels;
    private final int mostBreadth;
    private double firstBreadth;
    private int entrants = FEWEST_ENTRANTS;

    Races(Context context, Stable stable) {
        this.context = context;
        this.stable = stable;
        random = context.random().split();
        levels = IntStream.range(0, stable.mostShapes())
                .map(context.shapes()::count)
                .sum();
        mostBreadth = Math.max(1, Math.min(MOST_BREADTH, MOST_NODES / levels));
        firstBreadth = Math.max(1, 100.0 / levels);
    }

    @Override
    public @Nullable Attempt plan() {
        for (Race race : List.copyOf(races)) {
            Attempt attempt = race.plan();
            if (attempt != null) {
                return attempt;
            }
        }
        // Every race has ended, or waits for the last results of its round.
        Race race = new Race();
        if (entrants < MOST_ENTRANTS) {
            entrants *= KEPT_ONE_IN;
        } else {
            firstBreadth = Math.min(firstBreadth * BREADTH_GROWTH, Math.max(1, mostBreadth / 27.0));
        }
        races.add(race);
        return race.plan();
    }

    private final class Race {
        private final Deque<Entrant> waiting = new ArrayDeque<>();
        private final List<Placing> placings = new ArrayList<>();
        private int undrawn = entrants;
        private int breadth = (int) firstBreadth;
        private int running;

        @Nullable
        Attempt plan() {
            while (!waiting.isEmpty()) {
                Entrant entrant = waiting.remove();
                Box box = stable.boxOf(entrant);
                if (box != null) {
                    return attempt(entrant, box);
                }
            }
            if (undrawn > 0) {
                undrawn--;
                Entrant entrant = stable.next();
                Box box = stable.boxOf(entrant);
                return box != null ? attempt(entrant, box) : Attempt.spent(Stable.WORK_OF_FAILED_DRAWS);
            }
            return running == 0 && nextRound() ? plan() : null;
        }

        private Attempt attempt(Entrant entrant, Box largest) {
            running++;
            Box box = ambition.tighten(largest, context.shapes().area(), entrant.isHeight());
            int nodes = breadth;
            SplittableRandom ownRandom = random.split();
            return new Attempt((long) Beam.NODE_WORK * nodes * levels, beam -> {
                Entrant.Result result = entrant.run(context, beam, box, nodes, ownRandom);
                return new Outcome(result.packing(), result.work(), () -> finish(entrant, result));
            });
        }

        private void finish(Entrant entrant, Entrant.Result result) {
            running--;
            ambition.learn(result.packing() != null);
            if (result.packing() != null) {
                // What has just won may well win again.
                waiting.addFirst(entrant);
                stable.remember(entrant);
            } else {
                placings.add(new Placing(entrant, result.missingArea()));
            }
        }

        private boolean nextRound() {
            placings.sort(Comparator.comparingLong(Placing::missingArea));
            if (placings.size() <= FINALISTS || breadth == mostBreadth) {
                placings.stream().limit(FINALISTS).forEach(placing -> stable.remember(placing.entrant()));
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
}
