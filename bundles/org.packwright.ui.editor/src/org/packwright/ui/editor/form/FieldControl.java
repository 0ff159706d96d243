package org.packwright.ui.editor.form;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets of one field: its label, its input, and its error. */
final class FieldControl {
    private final Field field;
    private final Label label;
    private final Control input;
    private final Label message;
    private boolean applies = true;
    private boolean showing;

    FieldControl(Composite parent, Field field, Consumer<String> edited) {
        this.field = field;
        label = new Label(parent, SWT.NONE);
        label.setText(field.label());
        input = createInput(parent, field);
        input.setData(field);
        label.addListener(SWT.MouseDown, event -> input.setFocus());
        message = new Label(parent, SWT.WRAP);
        message.setForeground(Tones.errorText(parent));
        setHelp(field.help());
        input.addListener(input instanceof Text ? SWT.Modify : SWT.Selection, event -> {
            if (!showing) {
                if (input instanceof Combo) {
                    // On GTK a click leaves the focus where it was, and the next key would edit the table.
                    input.setFocus();
                }
                edited.accept(text());
            }
        });
    }

    private static Control createInput(Composite parent, Field field) {
        if (field.kind() == Field.Kind.FLAG) {
            Button box = new Button(parent, SWT.CHECK);
            box.setText(field.label());
            return box;
        }
        if (field.kind() == Field.Kind.CHOICE) {
            Combo combo = new Combo(parent, SWT.READ_ONLY);
            combo.setItems(field.choices().toArray(String[]::new));
            // Scrolling the form must not change the values that pass under the pointer.
            combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
            return combo;
        }
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(field.hint());
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        return text;
    }

    Field field() {
        return field;
    }

    Label label() {
        return label;
    }

    Control input() {
        return input;
    }

    Label message() {
        return message;
    }

    boolean applies() {
        return applies;
    }

    boolean isFlag() {
        return field.kind() == Field.Kind.FLAG;
    }

    boolean hasError() {
        return !message.getText().isEmpty();
    }

    void setHelp(String help) {
        label.setToolTipText(help);
        // On GTK a tooltip would cover the list that has just dropped down.
        input.setToolTipText(input instanceof Combo ? null : help);
    }

    /** Returns whether the field now takes other room than before. */
    boolean show(String text, boolean nowApplies, String error) {
        if (!text.equals(text())) {
            setText(text);
        }
        String shownError = nowApplies ? LegacyActionTools.escapeMnemonics(error) : "";
        boolean resized = applies != nowApplies || !shownError.equals(message.getText());
        applies = nowApplies;
        if (!shownError.equals(message.getText())) {
            message.setText(shownError);
            label.setForeground(hasError() ? Tones.errorText(label) : null);
            input.setBackground(hasError() && input instanceof Text ? Tones.errorFill(input.getParent()) : null);
        }
        label.setVisible(applies && !isFlag());
        input.setVisible(applies);
        message.setVisible(hasError());
        return resized;
    }

    private String text() {
        if (input instanceof Button box) {
            return Boolean.toString(box.getSelection());
        }
        return input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    }

    private void setText(String text) {
        showing = true;
        if (input instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(text));
        } else if (input instanceof Combo combo) {
            combo.deselectAll();
            combo.select(combo.indexOf(text));
        } else if (input instanceof Text entry) {
            entry.setText(text);
            entry.setSelection(text.length());
        }
        showing = false;
    }
}
