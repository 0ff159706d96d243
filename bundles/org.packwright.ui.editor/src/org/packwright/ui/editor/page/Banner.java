package org.packwright.ui.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.packwright.ui.editor.form.Ellipsis;
import org.packwright.ui.editor.form.ListDialog;
import org.packwright.ui.editor.form.Tones;

/** Notices above the tables. It takes no room while it has none, and little when it has many. */
final class Banner {
    private static final int MOST_LINES = 3;
    private static final int MARGIN = 8;
    /** About what a line loses by breaking between words. */
    private static final int WORD_WIDTH = 60;

    private final Composite bar;

    Banner(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(MARGIN, 4)
                .spacing(MARGIN, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    }

    void show(List<String> notices, List<Offer> offers) {
        Stream.of(bar.getChildren()).forEach(Control::dispose);
        if (!notices.isEmpty()) {
            fill(notices, offers);
        }
        ((GridData) bar.getLayoutData()).exclude = notices.isEmpty();
        bar.setVisible(!notices.isEmpty());
        bar.getParent().layout(true, true);
    }

    private void fill(List<String> notices, List<Offer> offers) {
        int room = bar.getParent().getClientArea().width - 2 * MARGIN;
        int spareLines = Math.max(0, MOST_LINES - notices.size());
        boolean whole = notices.size() <= MOST_LINES;
        GC gc = new GC(bar);
        for (String notice : notices.subList(0, Math.min(notices.size(), MOST_LINES))) {
            // A long notice wraps into the lines that no other needs.
            String text = Ellipsis.fit(gc, notice, room * (1 + spareLines) - spareLines * WORD_WIDTH);
            spareLines = Math.max(0, spareLines - gc.stringExtent(text).x / Math.max(1, room));
            whole &= text.equals(notice);
            Label label = new Label(bar, SWT.WRAP);
            label.setText(LegacyActionTools.escapeMnemonics(text));
            GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(label);
        }
        gc.dispose();
        List<Offer> all = new ArrayList<>(offers);
        if (!whole) {
            all.add(0, new Offer("Show all", () -> ListDialog.inform(bar.getShell(), "Notices", notices)));
        }
        GridDataFactory.fillDefaults().grab(true, false).applyTo(Offer.links(bar, all));
        Offer.links(bar, List.of(new Offer("Dismiss", () -> show(List.of(), List.of()))));
        Tones.fill(bar, Tones.noticeFill(bar));
    }
}
