package org.packwright.ui.editor.form;

import org.eclipse.swt.graphics.GC;

/** Shortens a text at its end. */
public final class Ellipsis {
    /** More than any screen shows on a line, and few enough to measure quickly. */
    private static final int LONGEST_TEXT = 1000;

    private Ellipsis() {}

    public static String fit(GC gc, String whole, int width) {
        String text = whole.substring(0, Math.min(whole.length(), LONGEST_TEXT)).replace('\n', ' ');
        int extent = gc.stringExtent(text).x;
        if (text.isEmpty() || extent <= width) {
            return text;
        }
        int length = text.length() * Math.max(0, width) / Math.max(1, extent);
        while (length > 0 && gc.stringExtent(text.substring(0, length) + "…").x > width) {
            length--;
        }
        return text.substring(0, length) + "…";
    }
}
