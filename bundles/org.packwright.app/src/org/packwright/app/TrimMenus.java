package org.packwright.app;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Silences the menus that the platform hangs on the window's bars. They hide buttons and close perspectives. */
final class TrimMenus {
    private static final String STYLE_CLASS_KEY = "org.eclipse.e4.ui.css.CssClassName";

    private TrimMenus() {}

    static void suppress(Display display) {
        display.addFilter(SWT.MenuDetect, event -> {
            if (event.widget instanceof Control control && isInTrim(control)) {
                event.doit = false;
                event.type = SWT.None;
            }
        });
    }

    private static boolean isInTrim(Control control) {
        return control.getData(STYLE_CLASS_KEY) instanceof String classes && classes.contains("MTrimBar")
                || control.getParent() != null && isInTrim(control.getParent());
    }
}
