package org.packwright.ui.editor.form;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Colours mixed from a control's own, so that they suit light and dark themes. */
public final class Tones {
    private static final RGB RED = new RGB(224, 27, 36);
    private static final RGB AMBER = new RGB(245, 180, 17);

    private Tones() {}

    public static Color errorText(Control on) {
        return mix(RED, on.getForeground().getRGB(), 80);
    }

    public static Color errorFill(Control on) {
        return mix(RED, on.getBackground().getRGB(), 16);
    }

    public static Color noticeFill(Control on) {
        return mix(
                AMBER, on.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB(), 18);
    }

    public static Color accent(Control on) {
        return on.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION);
    }

    public static Color selectionFill(Control on) {
        return mix(accent(on).getRGB(), on.getBackground().getRGB(), 20);
    }

    /** From the background, at 0, to the colour of text, at 100. */
    public static Color grey(Control on, int percent) {
        return mix(on.getForeground().getRGB(), on.getBackground().getRGB(), percent);
    }

    /** Colours an area and all in it, and keeps the workbench's theme from painting over that. */
    public static void fill(Control area, Color colour) {
        area.setData("org.eclipse.e4.ui.css.disabled", true);
        area.setBackground(colour);
        if (area instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> fill(child, colour));
        }
    }

    private static Color mix(RGB tint, RGB ground, int percent) {
        return new Color(
                ground.red + (tint.red - ground.red) * percent / 100,
                ground.green + (tint.green - ground.green) * percent / 100,
                ground.blue + (tint.blue - ground.blue) * percent / 100);
    }
}
