package org.packwright.ui.runs;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Icon;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;
import org.packwright.ui.drawing.LayoutPanel;

/** Shows the running or the selected run. */
public final class LayoutView extends ViewPart implements CurrentLayout {
    private final Runs runs = Runs.get();
    private @Nullable LayoutPanel panel;
    private @Nullable Run shown;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        LayoutPanel created = new LayoutPanel(parent);
        panel = created;
        runs.listen(created, () -> refresh(created));
        refresh(created);
    }

    @Override
    public void setFocus() {
        Optionals.of(panel).ifPresent(LayoutPanel::setFocus);
    }

    @Override
    public Optional<NamedLayout> currentLayout() {
        return runs.shown().flatMap(Run::result);
    }

    private void refresh(LayoutPanel target) {
        Run run = Optionals.orNull(runs.shown());
        if (run != shown) {
            shown = run;
            target.fit();
        }
        if (run == null) {
            target.showNotice(Icon.LAYOUT, "Press Solve (F5), and watch the layout take shape here.");
            return;
        }
        Drawing best = Optionals.orNull(run.best());
        if (best == null) {
            target.showNotice(RunTexts.icon(run), RunTexts.excuse(run));
        } else if (run.isActive()) {
            target.showLive(best, run.title(), run.seconds());
        } else {
            target.showFinal(best, run.title());
        }
    }
}
