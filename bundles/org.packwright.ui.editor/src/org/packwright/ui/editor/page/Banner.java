package org.packwright.ui.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.packwright.ui.editor.form.ListDialog;
import org.packwright.ui.editor.form.Tones;

/** Notices above the tables. It takes no room while it has none, and little when it has many. */
final class Banner {
    private static final int LONGEST_TEXT = 150;

    private final Composite bar;

    Banner(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 4)
                .spacing(8, 0)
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
        String whole = String.join(" ", notices);
        List<Offer> all = new ArrayList<>(offers);
        Label text = new Label(bar, SWT.WRAP);
        if (whole.length() > LONGEST_TEXT) {
            whole = whole.substring(0, LONGEST_TEXT).replaceFirst("\\s+\\S*$", "") + " …";
            all.add(0, new Offer("Show all", () -> ListDialog.inform(bar.getShell(), "Notices", notices)));
        }
        text.setText(LegacyActionTools.escapeMnemonics(whole));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(Offer.links(bar, all));
        Offer.links(bar, List.of(new Offer("Dismiss", () -> show(List.of(), List.of()))));
        Tones.fill(bar, Tones.noticeFill(bar.getParent()));
    }
}
