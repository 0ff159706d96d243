package org.packwright.ui.runs;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.ui.SolverJob;

/** Stops the run or the experiment that has the cores. The next in the queue then begins. */
public final class StopHandler extends AbstractHandler {
    @Override
    public boolean isEnabled() {
        return !running().isEmpty();
    }

    @Override
    @NonNullByDefault({})
    public @Nullable Object execute(ExecutionEvent event) {
        running().forEach(Job::cancel);
        return null;
    }

    private static List<Job> running() {
        return Stream.of(Job.getJobManager().find(SolverJob.FAMILY))
                .filter(job -> job.getState() == Job.RUNNING)
                .toList();
    }
}
