package org.packwright.ui;

import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.progress.IProgressConstants;

/**
 * A job that needs every core. Such jobs queue in the order they were scheduled, so each has its whole time. Quitting
 * asks first while there is one, then cancels it and waits for it.
 */
public abstract class SolverJob extends Job {
    public static final Object FAMILY = new Object();

    protected SolverJob(String name) {
        super(name);
        setRule(Cores.ALL);
        setProperty(IProgressConstants.ICON_PROPERTY, Icon.SOLVE.descriptor());
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            @NonNullByDefault({})
            public void running(IJobChangeEvent event) {
                Background.onUiThread(Commands::refreshEnablement);
            }

            @Override
            @NonNullByDefault({})
            public void done(IJobChangeEvent event) {
                Background.onUiThread(Commands::refreshEnablement);
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    private enum Cores implements ISchedulingRule {
        ALL;

        @Override
        @NonNullByDefault({})
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        @NonNullByDefault({})
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }
}
