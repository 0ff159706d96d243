package org.packwright.ui.layouts;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.packwright.io.BadFileException;
import org.packwright.io.LayoutFiles;
import org.packwright.model.Layout;
import org.packwright.ui.Background;
import org.packwright.ui.Commands;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.FileInput;
import org.packwright.ui.Icon;
import org.packwright.ui.Ids;
import org.packwright.ui.LayoutInput;
import org.packwright.ui.NamedLayout;
import org.packwright.ui.Optionals;
import org.packwright.ui.drawing.Drawing;
import org.packwright.ui.drawing.LayoutPanel;

/** Shows one layout, saved or fresh. A damaged file is shown as what is wrong with it. */
public final class LayoutEditor extends EditorPart implements CurrentLayout {
    private @Nullable LayoutPanel panel;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        LayoutPanel created = new LayoutPanel(parent);
        panel = created;
        created.showNotice(Icon.WAITING, "Opening " + getPartName() + "…");
        IEditorInput input = getEditorInput();
        Background.run(
                "Opening " + getPartName(),
                () -> Drawing.of(read(input)),
                drawing -> {
                    if (!created.isDisposed()) {
                        created.showFinal(drawing, getPartName());
                    }
                },
                cause -> {
                    if (!created.isDisposed()) {
                        created.showNotice(Icon.ERROR, cause);
                    }
                });
    }

    @Override
    public Optional<NamedLayout> currentLayout() {
        return Optionals.of(panel)
                .flatMap(LayoutPanel::drawing)
                .map(drawing -> new NamedLayout(getPartName(), drawing.layout()));
    }

    @Override
    public void setFocus() {
        Optionals.of(panel).ifPresent(LayoutPanel::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return currentLayout().isPresent();
    }

    @Override
    public void doSaveAs() {
        getSite().getPage().activate(this);
        Commands.execute(Ids.SAVE_LAYOUT);
    }

    private static Layout read(IEditorInput input) throws BadFileException {
        return input instanceof FileInput file
                ? LayoutFiles.read(file.path())
                : ((LayoutInput) input).layout().layout();
    }
}
