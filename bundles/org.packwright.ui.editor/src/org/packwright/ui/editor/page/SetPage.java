package org.packwright.ui.editor.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.packwright.ui.editor.document.Draft;
import org.packwright.ui.editor.document.SetDocument;
import org.packwright.ui.editor.form.Tones;

/** The whole face of the editor: the set, or a message while there is none to show. */
public final class SetPage {
    private final SetDocument document;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Composite content;
    private final Composite message;
    private final Banner banner;
    private final TablesPanel tables;
    private final FormsPanel forms;
    private final List<Runnable> listeners = new ArrayList<>();

    public SetPage(Composite parent, SetDocument document) {
        this.document = document;
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(layout);
        content = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        banner = new Banner(content);
        tables = new TablesPanel(content, document, this::changed);
        forms = new FormsPanel(content, document);
        message = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 12).spacing(0, 10).applyTo(message);
        document.addListener(this::changed);
    }

    /** The listener hears of changes to the document, of typing in a cell, and when the set first shows. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public SetDocument document() {
        return document;
    }

    public TablesPanel tables() {
        return tables;
    }

    public Shell shell() {
        return stack.getShell();
    }

    public boolean isDisposed() {
        return stack.isDisposed();
    }

    public boolean isShowingSet() {
        return layout.topControl == content;
    }

    public boolean isFocusInForms() {
        return forms.hasFocus();
    }

    /** Puts the focus on the table, unless a field has it. */
    public void setFocus() {
        if (!isShowingSet()) {
            message.forceFocus();
        } else if (!forms.hasFocus()
                && !(holdsFocus(content) && stack.getDisplay().getFocusControl() instanceof Text)) {
            tables.active().control().setFocus();
        }
    }

    public void showSet() {
        boolean focused = holdsFocus(message);
        layout.topControl = content;
        stack.layout();
        if (focused) {
            tables.active().control().setFocus();
        }
        changed();
    }

    public void showMessage(String headline, List<String> lines, List<Offer> offers) {
        Stream.of(message.getChildren()).forEach(Control::dispose);
        Label title = new Label(message, SWT.WRAP);
        title.setText(LegacyActionTools.escapeMnemonics(headline));
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        if (!lines.isEmpty()) {
            Offer.links(message, offers);
            Text list = new Text(message, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            list.setText(String.join("\n", lines));
            GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
        }
        changed();
        Tones.fill(message, tables.pieces().control().getBackground());
        layout.topControl = message;
        stack.layout(true, true);
    }

    /** Replaces the notices above the tables; none hides them. */
    public void notice(List<String> notices, List<Offer> offers) {
        banner.show(notices, offers);
    }

    /** Makes an edit, after that of a cell being typed in, and shows where. */
    public void edit(String name, UnaryOperator<Draft> change) {
        tables.active().commitTyping();
        reveal(() -> document.edit(name, change.apply(document.draft())));
    }

    /** Runs something that changes the document, then turns to the tab and the rows that it changed. */
    public void reveal(Runnable change) {
        Draft before = document.draft();
        change.run();
        tables.revealChangeSince(before);
        forms.revealChangeSince(before);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    static boolean holdsFocus(Composite area) {
        Control control = area.getDisplay().getFocusControl();
        while (control != null && control != area) {
            control = control.getParent();
        }
        return control == area;
    }
}
