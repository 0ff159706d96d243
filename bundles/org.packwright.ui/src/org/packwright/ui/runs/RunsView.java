package org.packwright.ui.runs;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;

/** Lists the runs, and offers what can be done with them. */
public final class RunsView extends ViewPart implements CurrentLayout {
    private final Runs runs = Runs.get();
    private @Nullable RunsTable table;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        RunsTable created = new RunsTable(parent, runs);
        table = created;
        RunActions actions = new RunActions(getViewSite(), runs, created);
        Runnable refresh = () -> {
            created.refresh();
            actions.refresh();
        };
        runs.listen(created.viewer().getTable(), refresh);
        created.viewer().addSelectionChangedListener(event -> actions.refresh());
        refresh.run();
    }

    @Override
    public void setFocus() {
        Optionals.of(table).ifPresent(shown -> shown.viewer().getTable().setFocus());
    }

    @Override
    public Optional<NamedLayout> currentLayout() {
        return runs.shown().flatMap(Run::result);
    }
}
