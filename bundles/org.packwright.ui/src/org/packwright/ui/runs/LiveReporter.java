package org.packwright.ui.runs;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.display.Measures;
import org.packwright.model.Layout;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.ui.drawing.Drawing;

/**
 * Follows a search from a job of its own. Solver threads only drop their snapshots into a slot; several times a second,
 * this turns the newest one into a drawing and moves the progress bar.
 */
final class LiveReporter extends Job implements SolveMonitor, AutoCloseable {
    private static final int PROGRESS_STEPS = 100;
    private static final long SHORTEST_PAUSE_MILLISECONDS = 150;
    /** A huge layout is slow to prepare. Pausing so many times as long leaves the cores to the search. */
    private static final int PAUSE_PER_WORK = 8;

    private final IProgressMonitor progress;
    private final double timeLimit;
    private final Mailbox mailbox;
    private final long start = System.nanoTime();
    private final AtomicReference<@Nullable Snapshot> newest = new AtomicReference<>();
    private volatile @Nullable Drawing best;
    private volatile boolean closed;
    private int stepsReported;

    LiveReporter(IProgressMonitor progress, double timeLimit, Mailbox mailbox) {
        super("Following a run");
        this.progress = progress;
        this.timeLimit = timeLimit;
        this.mailbox = mailbox;
        setSystem(true);
        progress.beginTask("", Double.isFinite(timeLimit) ? PROGRESS_STEPS : IProgressMonitor.UNKNOWN);
    }

    @Override
    public boolean isCancelled() {
        return progress.isCanceled();
    }

    @Override
    public void improved(Snapshot snapshot) {
        newest.set(snapshot);
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    Drawing draw(Layout layout) {
        Drawing previous = best;
        return previous == null ? Drawing.of(layout) : previous.next(layout);
    }

    @Override
    public synchronized void close() {
        closed = true;
        cancel();
    }

    @Override
    public boolean shouldSchedule() {
        return !closed;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor ownMonitor) {
        long before = System.nanoTime();
        Snapshot snapshot = newest.getAndSet(null);
        try {
            if (snapshot != null) {
                best = draw(snapshot.layout());
            }
        } catch (OutOfMemoryError e) {
            // The search needs the memory more than the live view does.
            return Status.CANCEL_STATUS;
        }
        report();
        long work = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - before);
        schedule(Math.max(SHORTEST_PAUSE_MILLISECONDS, PAUSE_PER_WORK * work));
        return Status.OK_STATUS;
    }

    private synchronized void report() {
        if (closed) {
            return;
        }
        Drawing shown = best;
        mailbox.post(Report.running(seconds(), shown));
        int steps = (int) (PROGRESS_STEPS * Math.min(1, seconds() / timeLimit));
        progress.worked(steps - stepsReported);
        stepsReported = steps;
        if (shown != null) {
            progress.subTask(Measures.percent(shown.efficiency()) + ", " + shown.extent());
        }
    }
}
