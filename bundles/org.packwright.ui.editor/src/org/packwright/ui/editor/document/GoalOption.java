package org.packwright.ui.editor.document;

import java.util.Locale;
import java.util.Set;
import org.packwright.model.InvalidValueException;

/** Everything about a problem but its tables, in the order in which it is asked for. */
public enum GoalOption {
    GOAL(GoalKind.values()),
    UNIT(GoalKind.values()),
    GAP(GoalKind.values()),
    MARGIN(GoalKind.values()),
    MAX_WIDTH(GoalKind.BOX),
    MAX_HEIGHT(GoalKind.BOX),
    MAX_ASPECT(GoalKind.BOX),
    STRIP_WIDTH(GoalKind.STRIP),
    ROTATE(GoalKind.values()),
    SQUARE(GoalKind.BOX),
    POWER_OF_TWO(GoalKind.BOX),
    GUILLOTINE(GoalKind.SHEETS);

    private final Set<GoalKind> goals;

    GoalOption(GoalKind... goals) {
        this.goals = Set.of(goals);
    }

    /** As in {@link InvalidValueException#field()}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean appliesTo(GoalKind goal) {
        return goals.contains(goal);
    }

    public static GoalOption ofKey(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
