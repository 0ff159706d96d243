package org.packwright.ui.sprites;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Makes check boxes that report their state, so that a dialog still knows it after it has closed. */
final class CheckBox {
    private CheckBox() {}

    static Button create(Composite parent, String text, boolean checked, Consumer<Boolean> changed) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        box.setSelection(checked);
        box.addListener(SWT.Selection, event -> changed.accept(box.getSelection()));
        return box;
    }
}
