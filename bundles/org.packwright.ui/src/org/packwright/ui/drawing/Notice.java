package org.packwright.ui.drawing;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.packwright.ui.Icon;

/** Stands where a drawing would, and says why there is none. */
public final class Notice extends Composite {
    private final Label icon;
    private final Label text;

    public Notice(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(32, 8).spacing(0, 10).applyTo(this);
        icon = new Label(this, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.END)
                .grab(true, true)
                .applyTo(icon);
        text = new Label(this, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    }

    public void say(Icon sign, String message) {
        icon.setImage(sign.largeImage());
        text.setText(LegacyActionTools.escapeMnemonics(message));
        layout();
    }
}
