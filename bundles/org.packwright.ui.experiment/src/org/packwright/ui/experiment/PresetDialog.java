package org.packwright.ui.experiment;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.packwright.model.text.SettingsText;
import org.packwright.ui.editor.form.SolverForm;

/** Asks for the name and the settings of a configuration, and allows OK only while they are valid. */
final class PresetDialog extends Dialog {
    private static final int WIDTH = 560;
    private static final int FORM_MARGIN = 8;

    private final String title;
    private Preset preset;
    private @Nullable SolverForm solver;

    PresetDialog(Shell parent, String title, Preset preset) {
        super(parent);
        this.title = title;
        this.preset = preset;
    }

    Optional<Preset> ask() {
        return open() == OK ? Optional.of(preset) : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        createNameField(area);
        SolverForm form = new SolverForm(area, option -> settingsEdited());
        form.show(SettingsText.of(preset.settings()));
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(form.control());
        solver = form;
        return area;
    }

    private void createNameField(Composite area) {
        Composite field = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(field);
        GridLayoutFactory.fillDefaults().margins(FORM_MARGIN, 0).spacing(0, 2).applyTo(field);
        new Label(field, SWT.NONE).setText("Name");
        Text name = new Text(field, SWT.BORDER);
        name.setMessage("named after its algorithm");
        name.setText(preset.name());
        name.addListener(SWT.Modify, event -> preset = new Preset(name.getText(), preset.settings()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    }

    private void settingsEdited() {
        SolverForm form = Objects.requireNonNull(solver);
        preset = new Preset(preset.name(), form.settings());
        getButton(OK).setEnabled(form.isValid());
        getShell().pack();
    }
}
