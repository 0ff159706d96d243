package org.packwright.ui.editor.page;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.ui.Icon;

/** The tabs inside the editor, which all look alike. */
final class Tabs {
    private Tabs() {}

    static CTabFolder create(Composite parent) {
        return new CTabFolder(parent, SWT.FLAT);
    }

    static CTabItem add(CTabFolder folder, String title, Control content) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        return tab;
    }

    /** Shows that a mistake lies under the tab, even while another is in front. */
    static void mark(CTabItem tab, boolean hasMistake) {
        Image image = hasMistake ? Icon.ERROR.image() : null;
        if (tab.getImage() != image) {
            tab.setImage(image);
        }
    }
}
