package org.packwright.ui.editor.form;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.packwright.model.InvalidValueException;
import org.packwright.model.SolverSettings;
import org.packwright.model.text.Decimals;
import org.packwright.model.text.SettingsText;
import org.packwright.model.text.SolverOption;
import org.packwright.solver.AlgorithmInfo;
import org.packwright.solver.Solver;
import org.packwright.ui.editor.document.ObeyedSettings;

/** Asks for every solver setting that the chosen algorithm obeys. It learns of both from the solver. */
public final class SolverForm {
    private static final String ALGORITHM = SolverOption.ALGORITHM.key();
    private static final String NO_LIMIT = "none";

    private final Form form;
    private SettingsText text = SettingsText.of(SolverSettings.DEFAULT);

    /** Starts with the default settings. The listener hears of every key typed, with the option that it changed. */
    public SolverForm(Composite parent, Consumer<SolverOption> edited) {
        form = new Form(
                parent, SolverOption.all().stream().map(SolverForm::field).toList(), (key, typed) -> {
                    SolverOption option = SolverOption.ofKey(key).orElseThrow();
                    show(text.with(option, typed));
                    edited.accept(option);
                });
        show(text);
    }

    private static Field field(SolverOption option) {
        List<String> choices = option.key().equals(ALGORITHM)
                ? Solver.algorithms().stream().map(AlgorithmInfo::id).toList()
                : option.choices();

        return choices.isEmpty()
                ? Field.text(option.key(), option.label(), option.help(), hint(option))
                : Field.choice(option.key(), option.label(), option.help(), choices);
    }

    private static String hint(SolverOption option) {
        if (option.equals(SolverOption.ITERATIONS) || option.equals(SolverOption.TARGET)) {
            return NO_LIMIT;
        }
        String byDefault = option.printer().apply(SolverSettings.DEFAULT);
        return byDefault.isEmpty() ? "auto" : byDefault;
    }

    /** Its height depends on its width and on the algorithm; it asks its parents for a new layout when that changes. */
    public Composite control() {
        return form.control();
    }

    public SettingsText text() {
        return text;
    }

    public boolean isValid() {
        return ObeyedSettings.errors(text).isEmpty();
    }

    /** What is typed, with the default in place of what is not {@linkplain #isValid() valid}. */
    public SolverSettings settings() {
        return ObeyedSettings.lenient(text);
    }

    public void show(SettingsText shown) {
        show(shown, ObeyedSettings.errors(shown));
    }

    /** Shows these errors in place of its own, for a caller who also knows the problem to be solved. */
    public void show(SettingsText shown, List<InvalidValueException> errors) {
        text = shown;
        form.show(
                key -> shown.get(SolverOption.ofKey(key).orElseThrow()),
                key -> ObeyedSettings.obeys(shown, key),
                errors);
        double seconds = settings().withSeconds(null).timeLimit();
        form.setHint(SolverOption.TIME.key(), Double.isFinite(seconds) ? Decimals.format(seconds) + " s" : NO_LIMIT);
        ObeyedSettings.algorithm(shown).ifPresent(algorithm -> form.setHelp(ALGORITHM, algorithm.summary()));
    }
}
