package org.packwright.solver.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Goal;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.experiment.Configuration;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.model.experiment.Trial;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.solver.evolution.RandomProblems;

class ExperimentRunnerTest {
    private static final Problem PROBLEM = RandomProblems.plain(12, 1);
    private static final SolverSettings SETTINGS =
            SolverSettings.DEFAULT.withIterations(5L).withSeed(7).withThreads(1);

    static Stream<String> algorithms() {
        return Solver.algorithms().stream().map(AlgorithmInfo::id);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void eachRunIsWhatSolvingWithItsSeedGives(String algorithm) throws NoLayoutException {
        SolverSettings settings = SETTINGS.withAlgorithm(algorithm);
        Outcome outcome =
                run(3, new Configuration("", PROBLEM, settings)).outcomes().get(0);

        assertEquals(
                List.of(7L, 8L, 9L), outcome.trials().stream().map(Trial::seed).toList());
        for (Trial trial : outcome.trials()) {
            assertEquals(Solver.solve(PROBLEM, settings.withSeed(trial.seed())).efficiency(), trial.efficiency());
            assertEquals(
                    trial.efficiency(),
                    trial.improvements().get(trial.improvements().size() - 1).efficiency(),
                    1e-9);
        }
        assertEquals(outcome.bestEfficiency(), outcome.best().efficiency());
    }

    @Test
    void countsTheRunsThatMeetTheTarget() {
        Results results = run(2, genetic(SETTINGS.withTarget(0.5)), genetic(SETTINGS.withTarget(1.0)));
        assertEquals(
                List.of(2L, 0L),
                results.outcomes().stream().map(Outcome::targetsMet).toList());
    }

    @Test
    void aLongRunKeepsOnlyItsImprovements() {
        Trial trial = run(1, genetic(SETTINGS.withIterations(500L)))
                .outcomes()
                .get(0)
                .trials()
                .get(0);
        assertEquals(500, trial.end().iteration());
        assertTrue(trial.improvements().size() < 50);
    }

    @Test
    void cancellingKeepsTheFinishedRunsAndDropsTheOneInHand() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Experiment experiment = new Experiment("", List.of(genetic(SETTINGS), genetic(SETTINGS)), 5);
        Consumer<Results> cancelInFourthRun = latest -> cancelled.compareAndSet(
                false,
                latest.finishedRuns() == 3
                        && !latest.outcomes().get(1).underWay().isEmpty());

        Results results = new ExperimentRunner(experiment, cancelled::get, cancelInFourthRun).run();

        assertEquals(
                List.of(2, 1),
                results.outcomes().stream()
                        .map(outcome -> outcome.trials().size())
                        .toList());
        assertEquals(List.of(), results.outcomes().get(1).underWay());
    }

    @Test
    void aRunWithoutALayoutCountsAsZeroAndTheOthersGoOn() {
        Problem tooNarrow = PROBLEM.withGoal(new Goal.Strip(BigDecimal.ONE));
        Results results = run(2, new Configuration("", tooNarrow, SETTINGS), genetic(SETTINGS));

        Outcome failed = results.outcomes().get(0);
        assertTrue(results.isComplete());
        assertEquals(0, failed.bestEfficiency());
        assertNull(failed.best());
        assertTrue(failed.trouble().contains("cannot fit the limits"), failed.trouble());
    }

    private static Configuration genetic(SolverSettings settings) {
        return new Configuration("", PROBLEM, settings.withAlgorithm("genetic"));
    }

    private static Results run(int runs, Configuration... configurations) {
        return new ExperimentRunner(new Experiment("", List.of(configurations), runs), () -> false, latest -> {}).run();
    }
}
