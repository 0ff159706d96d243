package org.packwright.ui.editor.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.io.text.Lengths;
import org.packwright.model.Goal;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Problem;
import org.packwright.model.Stock;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** The goal as it was typed. The fields of every kind of goal are kept, so that trying another loses nothing. */
public record GoalText(Map<GoalOption, String> texts) {
    private static final String NO_UNIT = "none";

    public GoalText {
        texts = Map.copyOf(texts);
    }

    public static GoalText of(Problem problem) {
        Map<GoalOption, String> texts = new HashMap<>();
        texts.put(GoalOption.UNIT, label(problem.unit()));
        texts.put(GoalOption.GAP, print(problem.gap()));
        texts.put(GoalOption.MARGIN, print(problem.margin()));
        texts.put(GoalOption.ROTATE, Boolean.toString(problem.rotate()));
        if (problem.goal() instanceof Goal.Box box) {
            texts.put(GoalOption.GOAL, GoalKind.BOX.label());
            texts.put(GoalOption.MAX_WIDTH, print(box.maxWidth()));
            texts.put(GoalOption.MAX_HEIGHT, print(box.maxHeight()));
            texts.put(GoalOption.MAX_ASPECT, print(box.maxAspect()));
            texts.put(GoalOption.SQUARE, Boolean.toString(box.square()));
            texts.put(GoalOption.POWER_OF_TWO, Boolean.toString(box.powerOfTwo()));
        } else if (problem.goal() instanceof Goal.Strip strip) {
            texts.put(GoalOption.GOAL, GoalKind.STRIP.label());
            texts.put(GoalOption.STRIP_WIDTH, print(strip.width()));
        } else if (problem.goal() instanceof Goal.Sheets sheets) {
            texts.put(GoalOption.GOAL, GoalKind.SHEETS.label());
            texts.put(GoalOption.GUILLOTINE, Boolean.toString(sheets.guillotine()));
        }
        return new GoalText(texts);
    }

    public static String label(Unit unit) {
        return unit == Unit.NONE ? NO_UNIT : unit.symbol();
    }

    public String get(GoalOption option) {
        return texts.getOrDefault(option, "");
    }

    public GoalText with(GoalOption option, String text) {
        Map<GoalOption, String> changed = new HashMap<>(texts);
        changed.put(option, text);
        return new GoalText(changed);
    }

    public GoalKind kind() {
        return GoalKind.ofLabel(get(GoalOption.GOAL));
    }

    public Unit unit() {
        return Unit.ofSymbol(get(GoalOption.UNIT)).orElse(Unit.NONE);
    }

    /** One error for each invalid field that applies. */
    public List<InvalidValueException> errors() {
        List<InvalidValueException> errors = new ArrayList<>();
        for (GoalOption option : GoalOption.values()) {
            try {
                number(option);
            } catch (InvalidValueException e) {
                errors.add(e);
            }
        }
        return errors;
    }

    /** A problem without pieces. An invalid field counts as empty, and a strip without a width as a box. */
    Problem toProblem(List<Stock> stock) {
        BigDecimal stripWidth = validNumber(GoalOption.STRIP_WIDTH);
        Goal goal;
        if (kind() == GoalKind.SHEETS) {
            goal = new Goal.Sheets(stock, isSet(GoalOption.GUILLOTINE));
        } else if (stripWidth != null) {
            goal = new Goal.Strip(stripWidth);
        } else {
            goal = new Goal.Box(
                    validNumber(GoalOption.MAX_WIDTH),
                    validNumber(GoalOption.MAX_HEIGHT),
                    validNumber(GoalOption.MAX_ASPECT),
                    isSet(GoalOption.SQUARE),
                    isSet(GoalOption.POWER_OF_TWO));
        }
        return new Problem(
                List.of(), goal, isSet(GoalOption.ROTATE), spacing(GoalOption.GAP), spacing(GoalOption.MARGIN), unit());
    }

    private boolean isSet(GoalOption option) {
        return option.appliesTo(kind()) && Boolean.parseBoolean(get(option));
    }

    private BigDecimal spacing(GoalOption option) {
        BigDecimal length = validNumber(option);
        return length == null ? BigDecimal.ZERO : length;
    }

    private @Nullable BigDecimal validNumber(GoalOption option) {
        try {
            return number(option);
        } catch (InvalidValueException e) {
            return null;
        }
    }

    /** Null for a field that is empty, does not apply, or holds no number. */
    private @Nullable BigDecimal number(GoalOption option) {
        String key = option.key();
        String text = get(option).strip();
        if (!option.appliesTo(kind()) || text.isEmpty() && option != GoalOption.STRIP_WIDTH) {
            return null;
        }
        return switch (option) {
            case GAP, MARGIN -> Decimals.notNegative(key, Attribute.parseLength(key, text, unit()));
            case MAX_WIDTH, MAX_HEIGHT, STRIP_WIDTH -> Decimals.positive(key, Attribute.parseLength(key, text, unit()));
            case MAX_ASPECT -> new Goal.Box(null, null, Lengths.parse(key, text, Unit.NONE), false, false).maxAspect();
            case GOAL, UNIT, ROTATE, SQUARE, POWER_OF_TWO, GUILLOTINE -> null;
        };
    }

    private static String print(@Nullable BigDecimal number) {
        return number == null ? "" : Decimals.format(number);
    }
}
