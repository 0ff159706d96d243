package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.solver.engine.Search;

/**
 * Improves the plan of one job, round by round. In a round all lanes do the same task for a counted effort, and their
 * results are then merged in a fixed order.
 */
final class JobSearch {
    private static final long STEPS_PER_ROUND = 4_000_000;
    /** A run that is to be repeatable cannot let the number of lanes depend on that of the threads. */
    private static final int REPEATABLE_LANES = 8;
    /** A larger job is searched in windows, because a move on all its sheets takes too long. */
    private static final int MOST_COPIES_TO_SQUEEZE = 300;
    /** A move with free cuts takes quadratic time, so fuller sheets are searched with guillotine cuts. */
    private static final int MOST_COPIES_FOR_FREE_CUTS = 60;
    /** Sorting more than this could not be stopped in time. */
    private static final int MOST_KINDS_TO_CONSTRUCT = 50_000;

    /** A greedy pass tries as many fillings of each sheet as it can while placing about this many copies. */
    private static final int COPIES_TO_CONSTRUCT = 100_000;

    private static final int MOST_TRIALS = 100;
    private static final int POLISH_ROUNDS = 32;
    private static final int LEAST_PATIENCE = 8;
    private static final double PATIENCE = 0.002;

    private final Job job;
    private final Search search;
    private final boolean guillotine;
    private final SplittableRandom random;
    private final Agenda agenda = new Agenda();
    private final List<Lane> lanes = new ArrayList<>();
    private final long steps;
    private final int trials;
    private Plan best;
    /** The plan whose free area is being gathered. It costs what the best does, but may rank lower. */
    private Plan gathering;

    private long leastCost = -1;
    private long idleRounds;
    private int polishRounds;

    JobSearch(Job job, boolean guillotine, Search search, SplittableRandom random) {
        this.job = job;
        this.guillotine = guillotine;
        this.search = search;
        this.random = random;
        this.steps = Math.min(STEPS_PER_ROUND, 10_000L * job.copies() * job.copies());
        this.best = Greedy.quick(job);
        this.gathering = best;
        this.trials = Math.min(MOST_TRIALS, 1 + COPIES_TO_CONSTRUCT / (1 + best.distinctCopies()));
    }

    Plan best() {
        return best;
    }

    /** No complete plan costs less. It is negative until the first round has worked it out. */
    long leastCost() {
        return leastCost;
    }

    boolean isCheapest() {
        return best.isComplete() && best.score().cost() <= leastCost;
    }

    boolean isFinished() {
        return polishRounds >= roundsToPolish();
    }

    /** Returns whether the best plan changed. */
    boolean advance() {
        if (lanes.isEmpty()) {
            prepare();
        }
        Score before = best.score();
        Agenda.Task task = isCheapest() || isExhausted() ? polishTask() : agenda.next();
        switch (task) {
            case CONSTRUCT -> construct();
            case LOWER_COST -> lowerCost();
            case ENLARGE_OFFCUT -> polish(Aim.LARGER_OFFCUT);
            default -> polish(Aim.FEWER_CUTS);
        }
        boolean improved = best.score().beats(before);
        if (improved && !best.isComplete() && job.kinds() <= MOST_KINDS_TO_CONSTRUCT) {
            offer(Greedy.toppedUp(job, best));
        }
        boolean cheaper = best.score().isCheaperThan(before);
        agenda.done(task, improved, cheaper);
        idleRounds = cheaper ? 0 : idleRounds + 1;
        if (isFinished()) {
            lanes.clear();
        }
        return improved;
    }

    private void prepare() {
        leastCost = LowerBound.of(job, search::shouldStop);
        boolean free = !guillotine && best.mostCopiesOnASheet() <= MOST_COPIES_FOR_FREE_CUTS;
        int count = search.settings().iterations() == null
                ? Math.max(2, search.workers().count())
                : REPEATABLE_LANES;
        for (int lane = 0; lane < count; lane++) {
            lanes.add(new Lane(job, !free, random.split(), search::shouldStop));
        }
    }

    /** A handful of pieces has few arrangements, so there is no use in searching them for long. */
    private boolean isExhausted() {
        return idleRounds > LEAST_PATIENCE + PATIENCE * Math.pow(job.copies(), 4);
    }

    private int roundsToPolish() {
        return Math.min(POLISH_ROUNDS, 2 * job.copies());
    }

    private Agenda.Task polishTask() {
        polishRounds++;
        if (polishRounds == 1) {
            return Agenda.Task.CONSTRUCT;
        }
        return polishRounds <= roundsToPolish() * 3 / 4 ? Agenda.Task.ENLARGE_OFFCUT : Agenda.Task.SAVE_CUTS;
    }

    private void construct() {
        if (job.kinds() <= MOST_KINDS_TO_CONSTRUCT) {
            inLanes(lane -> lanes.get(lane).construct(trials)).forEach(this::offer);
        }
    }

    private void lowerCost() {
        if (job.copies() <= MOST_COPIES_TO_SQUEEZE) {
            inLanes(lane -> lanes.get(lane).squeeze(best, leastCost, steps)).forEach(this::offer);
        } else if (best.mostCopiesOnASheet() > SlicedBin.CAPACITY && random.nextBoolean()) {
            construct();
        } else {
            WindowPicker picker = new WindowPicker(job, gathering, random);
            for (Plan.Exchange exchange : rework(gathering, () -> picker, Aim.FEWER_SHEETS)) {
                gathering = gathering.after(exchange).orElse(gathering);
            }
            offer(gathering);
        }
    }

    /** Windows may overlap here, so each exchange is tried both alone and on top of those before it. */
    private void polish(Aim aim) {
        Plan start = best;
        for (Plan.Exchange exchange : rework(start, () -> new WindowPicker(job, start, random), aim)) {
            best.after(exchange).or(() -> start.after(exchange)).ifPresent(this::offer);
        }
    }

    private List<Plan.Exchange> rework(Plan plan, Supplier<WindowPicker> picker, Aim aim) {
        List<Window> windows = Stream.generate(() -> picker.get().pick(aim))
                .limit(lanes.size())
                .toList();
        return inLanes(lane -> lanes.get(lane).rework(plan, windows.get(lane), aim, steps)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private <T> List<T> inLanes(IntFunction<T> work) {
        Map<Integer, T> results = Collections.synchronizedMap(new TreeMap<>());
        search.workers().forEach(lanes.size(), (worker, lane) -> results.put(lane, work.apply(lane)));
        return new ArrayList<>(results.values());
    }

    private void offer(Plan plan) {
        if (plan.score().beats(best.score())) {
            best = plan;
        }
        if (plan.score().isCheaperThan(gathering.score())) {
            gathering = plan;
        }
    }
}
