package org.packwright.io.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** A length in the unit that it was written in. */
public record Measure(BigDecimal value, Unit unit) {
    private static final int INEXACT_DECIMALS = 6;

    /** Gives a bare number this unit. */
    public Measure orIn(Unit assumed) {
        return unit == Unit.NONE ? new Measure(value, assumed) : this;
    }

    /** Converts, unless either side has no unit. */
    public BigDecimal in(String field, Unit target) {
        if (unit == target || unit == Unit.NONE || target == Unit.NONE) {
            return value;
        }
        if (unit.millimetres().isEmpty() || target.millimetres().isEmpty()) {
            throw new InvalidValueException(
                    field, "is in " + unit.symbol() + ", which cannot be converted to " + target.symbol());
        }
        return quotient(
                value.multiply(unit.millimetres().orElseThrow()),
                target.millimetres().orElseThrow());
    }

    /** Exact where the decimals end, which those of a third or of 1 mm in inches never do. */
    static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        try {
            return Decimals.normal(dividend.divide(divisor));
        } catch (ArithmeticException endless) {
            return Decimals.normal(dividend.divide(divisor, INEXACT_DECIMALS, RoundingMode.HALF_EVEN));
        }
    }
}
