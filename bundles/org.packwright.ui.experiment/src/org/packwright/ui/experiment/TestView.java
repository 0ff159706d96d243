package org.packwright.ui.experiment;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.packwright.model.experiment.Results;

/** The plot and the statistics of the latest experiment. */
public final class TestView extends ViewPart {
    static final String ID = "org.packwright.ui.experiment.testView";

    private @Nullable ResultsPanel panel;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        panel = new ResultsPanel(parent, getSite().getPage());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(panel).setFocus();
    }

    /** @param jobState as from {@link org.eclipse.core.runtime.jobs.Job#getState()} */
    void show(Results results, int jobState) {
        Objects.requireNonNull(panel).show(results, jobState);
    }
}
