package org.packwright.cli.terminal;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.display.Measures;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.Decimals;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;

/** Shows how a search is going, and stops it at Ctrl-C. Close it before printing anything else. */
public final class SearchWatch implements SolveMonitor, AutoCloseable {
    private final long startNanos = System.nanoTime();
    private final double timeLimit;
    private final Interrupt interrupt;
    private final ProgressLine line;
    private volatile @Nullable Snapshot best;

    public SearchWatch(Terminal terminal, Interrupt interrupt, SolverSettings settings) {
        this.timeLimit = settings.timeLimit();
        this.interrupt = interrupt;
        this.line = terminal.progress(this::describe);
    }

    @Override
    public boolean isCancelled() {
        return interrupt.isRequested();
    }

    @Override
    public void improved(Snapshot snapshot) {
        best = snapshot;
    }

    @Override
    public void close() {
        line.close();
    }

    private String describe() {
        String elapsed = String.format(Locale.ROOT, "%.1f", (System.nanoTime() - startNanos) / 1e9);
        String time = elapsed + (Double.isFinite(timeLimit) ? " of " + Decimals.format(timeLimit) : "") + " s";
        Snapshot snapshot = best;
        if (snapshot == null) {
            return time + ", no layout yet";
        }
        return time + ", efficiency " + Measures.percent(snapshot.efficiency())
                + (isCancelled() ? ", stopping" : " (Ctrl-C stops and keeps it)");
    }
}
