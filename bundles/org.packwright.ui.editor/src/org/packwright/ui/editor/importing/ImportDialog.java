package org.packwright.ui.editor.importing;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.packwright.io.ImportOptions;
import org.packwright.io.Imported;
import org.packwright.ui.Background;
import org.packwright.ui.Icon;

/** Shows how a table is read, and reads it again in the background whenever the user corrects that. */
public final class ImportDialog<T> extends Dialog {
    /** GTK complains of a scroll bar that has no room. */
    private static final int LEAST_SIDE = 100;

    private Attempt<T> attempt;
    private ImportOptions wanted;
    private Runnable refresh = () -> {};

    private ImportDialog(Shell parent, Attempt<T> first) {
        super(parent);
        attempt = first;
        wanted = first.options();
    }

    /** Returns the attempt that the user accepted, which has a result. */
    public static <T> Optional<Attempt<T>> review(Shell parent, Attempt<T> first) {
        ImportDialog<T> dialog = new ImportDialog<>(parent, first);
        return dialog.open() == OK ? Optional.of(dialog.attempt) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Import from " + attempt.importer().name());
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 520).applyTo(area);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(area);
        OptionsForm options = new OptionsForm(area, this::change);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(options.control());

        Composite body = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().margins(8, 0).applyTo(body);
        new Label(body, SWT.NONE).setText("Click a heading to say what its column holds.");
        PreviewTable table = new PreviewTable(body, columns -> change(chosen -> chosen.withColumns(columns)));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(LEAST_SIDE, LEAST_SIDE)
                .applyTo(table.control());
        CLabel outcome = new CLabel(body, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(outcome);
        Text messages = new Text(body, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .hint(LEAST_SIDE, 5 * messages.getLineHeight())
                .applyTo(messages);

        refresh = () -> {
            options.show(attempt);
            attempt.preview().ifPresent(preview -> table.show(preview, attempt.faults()));
            showOutcome(outcome);
            messages.setText(
                    attempt.messages().isEmpty()
                            ? "Nothing was assumed or left out."
                            : String.join("\n", attempt.messages()));
            getButton(OK).setEnabled(attempt.result().isPresent());
        };
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "&Import", true);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
        refresh.run();
    }

    private void showOutcome(CLabel outcome) {
        Optional<Imported<T>> result = attempt.result();
        Icon icon = result.isEmpty() ? Icon.ERROR : attempt.isCertain() ? Icon.DONE : Icon.WARNING;
        outcome.setImage(icon.image());
        outcome.setText(result.map(imported -> attempt.importer().summary().apply(imported.content()))
                .orElse("This cannot be imported as it is read now:"));
    }

    private void change(UnaryOperator<ImportOptions> change) {
        ImportOptions options = change.apply(wanted);
        wanted = options;
        getButton(OK).setEnabled(false);
        Importer<T> importer = attempt.importer();
        Background.run("Read " + importer.name(), () -> importer.attempt(options), read -> {
            if (wanted == options && getShell() != null && !getShell().isDisposed()) {
                attempt = read;
                refresh.run();
            }
        });
    }
}
