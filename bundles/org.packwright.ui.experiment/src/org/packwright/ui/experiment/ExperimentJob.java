package org.packwright.ui.experiment;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.packwright.io.display.Measures;
import org.packwright.model.experiment.Experiment;
import org.packwright.model.experiment.Results;
import org.packwright.solver.experiment.ExperimentRunner;
import org.packwright.ui.SolverJob;

/** Runs an experiment once the cores are free. The newest results wait in a single slot for whoever asks. */
final class ExperimentJob extends SolverJob {
    private volatile Results results;

    ExperimentJob(Experiment experiment) {
        super("Test " + experiment.title());
        results = Results.none(experiment);
    }

    Results results() {
        return results;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        Experiment experiment = results.experiment();
        monitor.beginTask(Measures.count(experiment.totalRuns(), "run"), experiment.totalRuns());
        new ExperimentRunner(experiment, monitor::isCanceled, latest -> {
                    monitor.worked(latest.finishedRuns() - results.finishedRuns());
                    results = latest;
                })
                .run();
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }
}
