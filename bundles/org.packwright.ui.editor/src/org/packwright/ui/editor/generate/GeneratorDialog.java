package org.packwright.ui.editor.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;
import org.packwright.ui.editor.form.Field;
import org.packwright.ui.editor.form.Form;

/** Asks for the numbers of a recipe, and allows Create only while they make one. */
final class GeneratorDialog extends Dialog {
    private static final int WIDTH = 460;

    private final Generator generator;
    private final Map<String, String> typed = new HashMap<>();
    private @Nullable Form form;
    private Optional<Recipe> recipe = Optional.empty();

    GeneratorDialog(Shell parent, Generator generator) {
        super(parent);
        this.generator = generator;
        generator.fields().forEach(field -> typed.put(field.key(), field.hint()));
    }

    Optional<Recipe> ask() {
        return open() == OK ? recipe : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(generator.title());
        Composite area = (Composite) super.createDialogArea(parent);
        Label description = new Label(area, SWT.WRAP);
        description.setText(generator.description());
        GridDataFactory.fillDefaults()
                .indent(8, 0)
                .hint(WIDTH - 16, SWT.DEFAULT)
                .applyTo(description);
        Form created = new Form(area, generator.fields(), (key, text) -> {
            typed.put(key, text);
            check();
            getShell().pack();
        });
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(created.control());
        form = created;
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "C&reate", true);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
        check();
    }

    private void check() {
        List<InvalidValueException> errors = List.of();
        try {
            recipe = Optional.of(generator.recipe(
                    generator.fields().stream().mapToLong(this::number).toArray()));
        } catch (InvalidValueException e) {
            errors = List.of(e);
        }
        Objects.requireNonNull(form).show(key -> typed.getOrDefault(key, ""), key -> true, errors);
        getButton(OK).setEnabled(errors.isEmpty());
    }

    private long number(Field field) {
        String text = typed.getOrDefault(field.key(), "");
        return Decimals.parseLong(field.key(), text.isBlank() ? field.hint() : text);
    }
}
