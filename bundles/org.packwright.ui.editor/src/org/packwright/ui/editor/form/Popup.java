package org.packwright.ui.editor.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Menus that are made for one use. */
public final class Popup {
    private Popup() {}

    /** An empty menu at a point of the display. It stands in for the owner's context menu until it has been used. */
    public static Menu at(Control owner, Point place) {
        Menu menu = new Menu(owner);
        menu.setLocation(place);
        Menu usual = owner.getMenu();
        owner.setMenu(menu);
        // The choice arrives after the menu has been hidden.
        menu.addListener(
                SWT.Hide,
                event -> event.display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        owner.setMenu(usual);
                        menu.dispose();
                    }
                }));
        return menu;
    }
}
