package org.packwright.ui.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.packwright.model.Goal;
import org.packwright.ui.Actions;
import org.packwright.ui.Icon;

/** The buttons that work a viewport. */
public final class ViewportActions {
    private final IAction zoomIn;
    private final IAction zoomOut;
    private final IAction fit;
    private final IAction cuts;

    public ViewportActions(Viewport viewport, IContributionManager toolBar) {
        zoomIn = Actions.of("Zoom In (+)", Icon.ZOOM_IN, () -> viewport.zoom(Viewport.ZOOM_STEP));
        zoomOut = Actions.of("Zoom Out (−)", Icon.ZOOM_OUT, () -> viewport.zoom(1 / Viewport.ZOOM_STEP));
        fit = Actions.of("Fit (0)", Icon.FIT, viewport::fit);
        cuts = new Action("Show Cuts and Offcuts", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                viewport.showCuts(isChecked());
            }
        };
        cuts.setImageDescriptor(Icon.CUTS.descriptor());
        Stream.of(zoomIn, zoomOut, fit, cuts).forEach(toolBar::add);
        enableFor(List.of());
    }

    public void enableFor(List<Drawing> drawings) {
        Stream.of(zoomIn, zoomOut, fit).forEach(action -> action.setEnabled(!drawings.isEmpty()));
        cuts.setEnabled(
                drawings.stream().anyMatch(drawing -> drawing.layout().problem().goal() instanceof Goal.Sheets));
    }
}
