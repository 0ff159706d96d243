package org.packwright.ui.editor.form;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.packwright.model.Unit;
import org.packwright.ui.editor.document.GoalKind;
import org.packwright.ui.editor.document.GoalOption;
import org.packwright.ui.editor.document.GoalText;

/** Asks what to pack into, with only the fields of the chosen goal. */
public final class GoalForm {
    private final Form form;

    public GoalForm(Composite parent, BiConsumer<Field, String> edited) {
        form = new Form(
                parent,
                Stream.of(GoalOption.values()).map(GoalForm::field).toList(),
                (key, text) -> edited.accept(field(GoalOption.ofKey(key)), text));
    }

    public Composite control() {
        return form.control();
    }

    public void show(GoalText goal) {
        boolean sawn = goal.kind() == GoalKind.SHEETS;
        addTradeName(GoalOption.GAP, sawn ? " (kerf)" : "");
        addTradeName(GoalOption.MARGIN, sawn ? " (trim)" : "");
        form.show(
                key -> goal.get(GoalOption.ofKey(key)),
                key -> GoalOption.ofKey(key).appliesTo(goal.kind()),
                goal.errors());
    }

    private void addTradeName(GoalOption option, String name) {
        form.setCaption(option.key(), field(option).label() + name);
    }

    private static Field field(GoalOption option) {
        String key = option.key();
        return switch (option) {
            case GOAL ->
                Field.choice(
                        key,
                        "Pack into",
                        "The box of least area, a strip of fixed width and least height, or the cheapest stock sheets.",
                        Stream.of(GoalKind.values()).map(GoalKind::label).toList());
            case UNIT ->
                Field.choice(
                        key,
                        "Unit",
                        "The unit of every length in the set. Changing it leaves the numbers as they are.",
                        Stream.of(Unit.values()).map(GoalText::label).toList());
            case GAP -> Field.text(key, "Gap", "The least distance between pieces, such as a saw's kerf.", "0");
            case MARGIN -> Field.text(key, "Margin", "The border left free along every edge, or trim.", "0");
            case MAX_WIDTH -> Field.text(key, "Max width", "The greatest width of the box, margins included.", "any");
            case MAX_HEIGHT ->
                Field.text(key, "Max height", "The greatest height of the box, margins included.", "any");
            case MAX_ASPECT -> Field.text(key, "Max aspect", "The longer side over the shorter, at most.", "any");
            case STRIP_WIDTH -> Field.text(key, "Strip width", "The width of the strip, margins included.", "");
            case ROTATE -> Field.flag(key, "Allow rotation", "Pieces may be turned by 90°, unless their row says no.");
            case SQUARE -> Field.flag(key, "Square", "The box has equal sides.");
            case POWER_OF_TWO -> Field.flag(key, "Power of two", "Each side of the box is 1, 2, 4, 8 and so on.");
            case GUILLOTINE ->
                Field.flag(key, "Guillotine cuts", "Every cut runs from edge to edge, as on a panel saw.");
        };
    }
}
