package org.packwright.ui.experiment;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** Where experiments are set up and started. The configurations come back after a restart. */
public final class ConfigurationsView extends ViewPart {
    static final String ID = "org.packwright.ui.experiment.configurationsView";

    private final Presets presets = new Presets();
    private @Nullable ControlPanel panel;

    @Override
    @NonNullByDefault({})
    public void init(IViewSite site, IMemento state) throws PartInitException {
        super.init(site, state);
        if (state != null) {
            presets.restoreFrom(state);
        }
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento state) {
        presets.saveTo(state);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        panel = new ControlPanel(parent, getSite().getPage(), presets);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(panel).setFocus();
    }
}
