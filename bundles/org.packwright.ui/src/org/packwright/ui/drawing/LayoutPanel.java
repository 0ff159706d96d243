package org.packwright.ui.drawing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.packwright.io.display.Measures;
import org.packwright.ui.Actions;
import org.packwright.ui.Commands;
import org.packwright.ui.Icon;
import org.packwright.ui.Ids;

/** A layout under a header with its figures, and over a list of what it left unplaced. */
public final class LayoutPanel extends Composite {
    private final Viewport viewport = new Viewport();
    private final StackLayout pages = new StackLayout();
    private final Notice notice;
    private final Composite content;
    private final Label headline;
    private final Label status;
    private final IAction export;
    private final ViewportActions actions;
    private final LayoutCanvas canvas;
    private final UnplacedList unplaced;

    public LayoutPanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(pages);
        notice = new Notice(this);
        content = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);

        Composite header = new Composite(content, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 2, 2, 6)
                .spacing(4, 0)
                .applyTo(header);
        headline = new Label(header, SWT.NONE);
        headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(headline);
        ToolBarManager toolBar = new ToolBarManager(SWT.FLAT);
        actions = new ViewportActions(viewport, toolBar);
        export = Actions.of("Export Layout…", Icon.EXPORT, () -> {
            setFocus();
            Commands.execute(Ids.EXPORT_LAYOUT);
        });
        toolBar.add(new Separator());
        toolBar.add(export);
        toolBar.createControl(header);
        status = new Label(header, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(status);

        GridDataFactory.fillDefaults().applyTo(new Label(content, SWT.SEPARATOR | SWT.HORIZONTAL));
        canvas = new LayoutCanvas(content, viewport);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        unplaced = new UnplacedList(content);
    }

    public Optional<Drawing> drawing() {
        return canvas.drawing();
    }

    /** Shows a layout that a search is still improving. Zoom and pan stay as they are. */
    public void showLive(Drawing drawing, String name, double seconds) {
        show(drawing, List.of(name, "running", Measures.seconds(seconds)));
        export.setEnabled(false);
    }

    public void showFinal(Drawing drawing, String name) {
        show(drawing, Captions.outcome(drawing, name));
        export.setEnabled(true);
    }

    public void showNotice(Icon sign, String message) {
        canvas.show(null);
        notice.say(sign, message);
        turnTo(notice);
    }

    public void fit() {
        viewport.fit();
    }

    @Override
    public boolean setFocus() {
        return pages.topControl == content ? canvas.setFocus() : forceFocus();
    }

    private void show(Drawing drawing, List<String> state) {
        headline.setText(Measures.percent(drawing.efficiency()) + Captions.SEPARATOR + drawing.extent());
        headline.setToolTipText("Efficiency: the area of the pieces over the area used. Waste: " + drawing.waste());
        status.setText(LegacyActionTools.escapeMnemonics(String.join(Captions.SEPARATOR, state)));
        status.setToolTipText(LegacyActionTools.escapeMnemonics(
                String.join("\n", drawing.layout().provenance().remarks())));
        actions.enableFor(List.of(drawing));
        unplaced.show(drawing.layout());
        turnTo(content);
        content.layout(true, true);
        canvas.show(drawing);
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        layout();
    }
}
