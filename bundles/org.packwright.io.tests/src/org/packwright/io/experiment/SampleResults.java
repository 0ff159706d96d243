package org.packwright.io.experiment;

import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.model.experiment.Configuration;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Milestone;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Results;
import org.packwright.model.experiment.Trial;

/** Two finished runs of one configuration, and none yet of another. */
final class SampleResults {
    private SampleResults() {}

    static Results named(String name) {
        Problem problem = Problem.of(List.of(Piece.of(1, 2).withQuantity(3)));
        Configuration first = new Configuration(
                name, problem, SolverSettings.DEFAULT.withAlgorithm("hybrid").withTarget(0.9));
        Configuration second = new Configuration("idle", problem.withRotate(true), SolverSettings.DEFAULT);
        Trial quick = new Trial(
                1,
                List.of(new Milestone(0, 0.1, 0.6), new Milestone(4, 0.5, 0.9)),
                new Milestone(4, 0.5, 0.9),
                StopReason.TARGET);
        Trial slow = new Trial(
                2,
                List.of(new Milestone(0, 0.2, 0.7), new Milestone(2, 0.4, 0.8)),
                new Milestone(10, 2, 0.8),
                StopReason.TIME);
        return Results.none(new Experiment("set.txt", List.of(first, second), 2))
                .with(0, Outcome.none(first).plus(quick, null).plus(slow, null));
    }
}
