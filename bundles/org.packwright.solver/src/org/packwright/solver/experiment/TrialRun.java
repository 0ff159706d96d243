package org.packwright.solver.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.packwright.model.Layout;
import org.packwright.model.Provenance;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.model.experiment.Milestone;
import org.packwright.model.experiment.Outcome;
import org.packwright.model.experiment.Trial;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

/** One run of a configuration, which notes each improvement. */
final class TrialRun implements SolveMonitor {
    private final Outcome before;
    private final BooleanSupplier cancelled;
    private final Consumer<Outcome> listener;
    private final List<Milestone> improvements = new ArrayList<>();

    TrialRun(Outcome before, BooleanSupplier cancelled, Consumer<Outcome> listener) {
        this.before = before;
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** Returns the outcome with this run added, unless it was cancelled. */
    Outcome solve(SolverSettings settings) {
        long startNanos = System.nanoTime();
        try {
            Layout layout = Solver.solve(before.configuration().problem(), settings, this);
            return layout.provenance().stopReason() == StopReason.CANCELLED ? before : finished(settings, layout);
        } catch (NoLayoutException e) {
            Milestone end = new Milestone(0, (System.nanoTime() - startNanos) / 1e9, 0);
            return isCancelled() ? before : failed(settings, end, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void improved(Snapshot snapshot) {
        // On stock sheets a better layout is less efficient when it is the first to place more copies.
        if (!improvements.isEmpty()
                && snapshot.efficiency()
                        < improvements.get(improvements.size() - 1).efficiency()) {
            improvements.clear();
        }
        improvements.add(new Milestone(snapshot.iteration(), snapshot.seconds(), snapshot.efficiency()));
        listener.accept(before.withUnderWay(improvements));
    }

    private Outcome finished(SolverSettings settings, Layout layout) {
        Provenance provenance = layout.provenance();
        if (!layout.isComplete()) {
            Milestone end = new Milestone(provenance.iterations(), provenance.seconds(), 0);
            return failed(settings, end, "some copies find no place on the stock");
        }
        Milestone end = new Milestone(provenance.iterations(), provenance.seconds(), layout.efficiency());
        Double target = settings.target();
        boolean metTarget = target != null && end.efficiency() >= target;
        StopReason reason = metTarget ? StopReason.TARGET : provenance.stopReason();
        Outcome outcome = before.plus(new Trial(settings.seed(), improvements, end, reason), layout);
        return provenance.stopReason() == StopReason.FAULT
                ? outcome.withTrouble(String.join(" ", provenance.remarks()))
                : outcome;
    }

    private Outcome failed(SolverSettings settings, Milestone end, String cause) {
        return before.plus(new Trial(settings.seed(), List.of(), end, StopReason.UNKNOWN), null)
                .withTrouble(cause);
    }
}
