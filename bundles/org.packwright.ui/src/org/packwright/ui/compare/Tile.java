package org.packwright.ui.compare;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.packwright.ui.Icon;
import org.packwright.ui.drawing.LayoutCanvas;
import org.packwright.ui.drawing.Viewport;

/** One compared layout under its name. */
final class Tile extends Composite {
    /** The same for all, star or none, so that their canvases are of one size. */
    static final int TITLE_HEIGHT = 28;

    private final Entry entry;

    Tile(Composite parent, Entry entry, boolean best, Viewport viewport, Runnable chosen) {
        super(parent, SWT.NONE);
        this.entry = entry;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite title = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().hint(0, TITLE_HEIGHT).applyTo(title);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 0)
                .spacing(6, 0)
                .applyTo(title);
        if (best) {
            label(title).setImage(Icon.BEST.image());
        }
        Label efficiency = label(title);
        efficiency.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        efficiency.setText(entry.efficiency());
        label(title).setText(LegacyActionTools.escapeMnemonics(entry.name()));

        LayoutCanvas canvas = new LayoutCanvas(this, viewport);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.show(entry.drawing());
        canvas.addListener(SWT.MouseDown, event -> chosen.run());
    }

    Entry entry() {
        return entry;
    }

    private static Label label(Composite title) {
        Label label = new Label(title, SWT.NONE);
        GridDataFactory.swtDefaults().grab(false, true).applyTo(label);
        return label;
    }
}
