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
    private static final int PADDING = 6;

    private Tabs() {}

    static CTabFolder create(Composite parent) {
        CTabFolder folder = new CTabFolder(parent, SWT.FLAT);
        folder.setTabHeight(folder.getTabHeight() + PADDING);
        return folder;
    }

    static CTabItem add(CTabFolder folder, String title, Icon icon, Control content) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setData(icon);
        tab.setImage(icon.image());
        tab.setControl(content);
        return tab;
    }

    /** Shows that a mistake lies under the tab, even while another is in front. */
    static void mark(CTabItem tab, boolean hasMistake) {
        Image image = (hasMistake ? Icon.ERROR : (Icon) tab.getData()).image();
        if (tab.getImage() != image) {
            tab.setImage(image);
        }
    }
}
