package org.packwright.ui.editor.page;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Something that the user can do about a message. */
public record Offer(String label, Runnable action) {

    /** A line of links. The labels must be the program's own, since links are markup. */
    static Link links(Composite parent, List<Offer> offers) {
        Link link = new Link(parent, SWT.NONE);
        link.setText(offers.stream().map(offer -> "<a>" + offer.label + "</a>").collect(Collectors.joining("    ")));
        link.addListener(
                SWT.Selection,
                event -> offers.stream()
                        .filter(offer -> offer.label.equals(event.text))
                        // An action may dispose of the link, which must not happen while it is handling the click.
                        .forEach(offer -> event.display.asyncExec(offer.action)));
        return link;
    }
}
