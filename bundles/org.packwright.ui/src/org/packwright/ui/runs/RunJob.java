package org.packwright.ui.runs;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.packwright.model.InvalidValueException;
import org.packwright.model.PieceSet;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Solver;
import org.packwright.ui.Errors;
import org.packwright.ui.SolverJob;

/** Solves a set, and reports to a mailbox. Cancelling keeps the best layout. */
final class RunJob extends SolverJob {
    private static final long FIRST_REPORT_MILLISECONDS = 40;

    private final PieceSet set;
    private final Mailbox mailbox;

    RunJob(String title, PieceSet set, Mailbox mailbox) {
        super("Solving " + title);
        this.set = set;
        this.mailbox = mailbox;
        // A job that is cancelled in the queue never runs. After any other end, the mailbox drops this report.
        addJobChangeListener(IJobChangeListener.onDone(event -> mailbox.post(Report.withoutLayout(0, ""))));
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        try (LiveReporter reporter = new LiveReporter(monitor, set.settings().timeLimit(), mailbox)) {
            mailbox.post(Report.running(0, null));
            reporter.schedule(FIRST_REPORT_MILLISECONDS);
            mailbox.post(solve(reporter));
        }
        return Status.OK_STATUS;
    }

    private Report solve(LiveReporter reporter) {
        try {
            return Report.solved(reporter.draw(Solver.solve(set.problem(), set.settings(), reporter)));
        } catch (NoLayoutException | InvalidValueException | OutOfMemoryError e) {
            return Report.withoutLayout(reporter.seconds(), reporter.isCancelled() ? "" : Errors.describe(e));
        } catch (RuntimeException e) {
            Errors.log(getName() + " failed", e);
            return Report.withoutLayout(reporter.seconds(), "The solver failed: " + Errors.describe(e));
        }
    }
}
