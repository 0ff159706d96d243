package org.packwright.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.packwright.model.InvalidValueException;

/** Shows texts and reports edits; what the texts mean is its owner's business. Its height depends on its width. */
public final class Form {
    private final Composite body;
    private final List<FieldControl> controls = new ArrayList<>();

    /** The listener is given the field's key and its new text, and is expected to call {@link #show} again. */
    public Form(Composite parent, List<Field> fields, BiConsumer<String, String> edited) {
        body = new Composite(parent, SWT.NONE);
        for (Field field : fields) {
            controls.add(new FieldControl(body, field, text -> edited.accept(field.key(), text)));
        }
        body.setLayout(new FieldLayout(controls));
    }

    public Composite control() {
        return body;
    }

    /** Both functions are asked by key. Errors of other fields than this form's are passed over. */
    public void show(UnaryOperator<String> texts, Predicate<String> applies, List<InvalidValueException> errors) {
        boolean resized = false;
        for (FieldControl control : controls) {
            Field field = control.field();
            String error = errors.stream()
                    .filter(candidate -> candidate.field().equals(field.key()))
                    .map(field::explain)
                    .findFirst()
                    .orElse("");
            resized |= control.show(texts.apply(field.key()), applies.test(field.key()), error);
        }
        if (resized) {
            body.layout();
            body.requestLayout();
        }
    }

    /** Replaces what a field of the kind {@link Field.Kind#CHOICE} offers. */
    public void setChoices(String key, List<String> choices) {
        ((Combo) controlOf(key).input()).setItems(choices.toArray(String[]::new));
        body.layout();
    }

    void setHint(String key, String hint) {
        ((Text) controlOf(key).input()).setMessage(hint);
    }

    /** Changes what stands above a field. Its errors go on using the field's own label. */
    void setCaption(String key, String caption) {
        controlOf(key).label().setText(caption);
    }

    void setHelp(String key, String help) {
        controlOf(key).setHelp(help);
    }

    private FieldControl controlOf(String key) {
        return controls.stream()
                .filter(control -> control.field().key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
