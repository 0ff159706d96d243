package org.packwright.app;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Lines up the labels of a menu. GTK indents only the items that have an icon, so the others get a blank one. */
record MenuIndent(Image blank) implements Listener {
    private static final int ICON_SIDE = 16;

    static void install(Display display) {
        if (!SWT.getPlatform().equals("gtk")) {
            return;
        }
        ImageData clear = new ImageData(ICON_SIDE, ICON_SIDE, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        clear.alphaData = new byte[ICON_SIDE * ICON_SIDE];
        MenuIndent indent = new MenuIndent(new Image(display, clear));
        display.disposeExec(indent.blank()::dispose);
        // Menus are filled as they open, so this must be the last of their listeners.
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu) {
                menu.removeListener(SWT.Show, indent);
                menu.addListener(SWT.Show, indent);
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void handleEvent(Event event) {
        List<MenuItem> items = List.of(((Menu) event.widget).getItems());
        if (items.stream().anyMatch(item -> item.getImage() != null)) {
            items.stream().filter(item -> item.getImage() == null).forEach(item -> item.setImage(blank));
        }
    }
}
