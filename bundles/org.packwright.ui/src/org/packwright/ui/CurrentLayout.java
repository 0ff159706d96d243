package org.packwright.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;

/** Implemented by the parts that show a layout, so that commands such as Export can ask for it. */
public interface CurrentLayout {
    /** Nothing while the part is empty or its layout is still being searched for. */
    Optional<NamedLayout> currentLayout();

    /** The layout of the active part, or else of the first visible part that has one. */
    static Optional<NamedLayout> of(IWorkbenchPage page) {
        return Stream.of(
                        page.getActivePart(),
                        page.isEditorAreaVisible() ? page.getActiveEditor() : null,
                        page.findView(Ids.LAYOUT_VIEW),
                        page.findView(Ids.COMPARE_VIEW))
                .filter(CurrentLayout.class::isInstance)
                .flatMap(part -> ((CurrentLayout) part).currentLayout().stream())
                .findFirst();
    }
}
