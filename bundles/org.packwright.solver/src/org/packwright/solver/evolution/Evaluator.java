package org.packwright.solver.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.engine.BoxTask;
import org.packwright.solver.engine.Packing;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Workers;

/**
 * Turns orders into individuals, from the cache or on all cores, and tells the search of every new best layout. Only
 * the decoding is shared out, so the outcome does not depend on the number of threads.
 */
final class Evaluator {
    private static final int CACHE_SLOTS = 1 << 16;

    /** In orders times copies squared. Less is decoded sooner than another thread wakes up. */
    private static final long LEAST_SHARED_WORK = 10_000;

    /** Up to this many distinct orders, a search notices when it has seen them all. */
    private static final int FEW_ORDERS = 5040;

    /** A decoded order, by its place in the batch. */
    private record Find(double area, double girth, int index, Packing packing) {
        static final Comparator<Find> BEST_FIRST = Comparator.comparingDouble(Find::area)
                .thenComparingDouble(Find::girth)
                .thenComparingInt(Find::index);
    }

    private final BoxTask task;
    private final Search search;
    private final Genome genome;
    private final double distinctOrders;
    private final FitnessCache cache = new FitnessCache(CACHE_SLOTS);
    private final Set<Long> seen = new HashSet<>();
    private final List<Lane> lanes = new ArrayList<>();
    private double bestArea = Double.POSITIVE_INFINITY;
    private double bestGirth;

    Evaluator(BoxTask task, Search search) {
        this.task = task;
        this.search = search;
        genome = new Genome(task.shapes());
        distinctOrders = genome.distinctOrders();
        for (int worker = 0; worker < search.workers().count(); worker++) {
            lanes.add(new Lane());
        }
    }

    Genome genome() {
        return genome;
    }

    /** Counts the start of an iteration, unless the search is over or every order has been tried. */
    boolean nextIteration() {
        return seen.size() < distinctOrders && search.nextIteration();
    }

    boolean shouldStop() {
        return search.shouldStop();
    }

    List<Individual> random(int count, RandomGenerator random) {
        return evaluate(
                Stream.generate(() -> genome.randomOrder(random)).limit(count).toList());
    }

    /** Once the search is over, orders are no longer decoded and get a fitness of 0. */
    List<Individual> evaluate(List<int[]> orders) {
        long[] fingerprints = new long[orders.size()];
        double[] fitnesses = new double[orders.size()];
        int[] unknown = new int[orders.size()];
        int misses = 0;
        for (int index = 0; index < orders.size(); index++) {
            fingerprints[index] = genome.fingerprint(orders.get(index));
            fitnesses[index] = cache.get(fingerprints[index]);
            if (fitnesses[index] == FitnessCache.MISSING) {
                unknown[misses++] = index;
            }
        }
        share(misses, (worker, miss) -> {
            int index = unknown[miss];
            fitnesses[index] = lanes.get(worker).fitness(orders.get(index), index);
        });
        reportBestFind();
        List<Individual> individuals = new ArrayList<>(orders.size());
        for (int index = 0; index < orders.size(); index++) {
            remember(fingerprints[index], fitnesses[index]);
            individuals.add(new Individual(orders.get(index), fitnesses[index]));
        }
        return individuals;
    }

    String cacheSummary() {
        return cache.summary();
    }

    private void share(int jobs, Workers.Job job) {
        if ((long) jobs * genome.length() * genome.length() >= LEAST_SHARED_WORK) {
            search.workers().forEach(jobs, job);
        } else {
            IntStream.range(0, jobs).forEach(index -> job.run(0, index));
        }
    }

    private void remember(long fingerprint, double fitness) {
        cache.put(fingerprint, fitness);
        if (distinctOrders <= FEW_ORDERS) {
            seen.add(fingerprint);
        }
    }

    private void reportBestFind() {
        List<Find> finds = new ArrayList<>();
        lanes.forEach(lane -> lane.handOver(finds));
        if (!finds.isEmpty()) {
            Find best = Collections.min(finds, Find.BEST_FIRST);
            bestArea = best.area();
            bestGirth = best.girth();
            task.report(search, best.packing());
            if (task.efficiency(bestArea) >= 1) {
                search.provedOptimal();
            }
        }
    }

    /** What one worker needs for itself. It keeps its best placements, as there may be no time to decode them again. */
    private final class Lane {
        private final Decoder decoder = new Decoder(genome, task.rules());
        private final BooleanSupplier shouldStop = search::shouldStop;
        private @Nullable Find find;

        double fitness(int[] genes, int index) {
            if (!decoder.decode(genes, shouldStop)) {
                return 0;
            }
            Find earlier = find;
            if (earlier == null ? beats(bestArea, bestGirth) : beats(earlier.area(), earlier.girth())) {
                find = new Find(decoder.area(), decoder.girth(), index, decoder.packing(genes));
            }
            return task.efficiency(decoder.area());
        }

        void handOver(List<Find> finds) {
            Find best = find;
            if (best != null) {
                finds.add(best);
            }
            find = null;
        }

        private boolean beats(double area, double girth) {
            return decoder.area() < area || decoder.area() == area && decoder.girth() < girth;
        }
    }
}
