package org.packwright.ui.experiment;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.packwright.model.text.SettingsText;
import org.packwright.ui.editor.form.Field;
import org.packwright.ui.editor.form.Form;
import org.packwright.ui.editor.form.SolverForm;

/** Asks for the name and the settings of a configuration, and allows OK only while they are valid. */
final class PresetDialog extends Dialog {
    private static final int WIDTH = 560;
    private static final Field NAME = Field.text("name", "Name", "Shown in the legend and the table.", "the algorithm");

    private final String title;
    private Preset preset;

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
        return new Fields(area).area;
    }

    private final class Fields {
        private final Composite area;
        private final SolverForm solver;

        Fields(Composite area) {
            this.area = area;
            Form name = new Form(area, List.of(NAME), (key, text) -> preset = new Preset(text, preset.settings()));
            name.show(key -> preset.name(), key -> true, List.of());
            solver = new SolverForm(area, option -> edited());
            solver.show(SettingsText.of(preset.settings()));
            GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(name.control());
            GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(solver.control());
        }

        private void edited() {
            preset = new Preset(preset.name(), solver.settings());
            getButton(OK).setEnabled(solver.isValid());
            getShell().pack();
        }
    }
}
