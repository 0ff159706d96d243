package org.packwright.io.display;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.packwright.model.Size;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/** Prints quantities for people, whatever the locale. A length that had to be rounded starts with "≈". */
public record Measures(Unit unit) {
    private static final String ABOUT = "≈";
    private static final int LEAST_DECIMALS = 3;
    private static final int LENGTH_DIGITS = 7;
    private static final int AREA_DIGITS = 3;
    private static final int FINEST_EXACT_FRACTION = 64;
    private static final int FINEST_ROUNDED_FRACTION = 16;
    private static final BigDecimal SQUARE_INCHES_PER_FOOT = BigDecimal.valueOf(144);

    /** A length without its unit: {@code 90.2}, or for inches {@code 11 1/4} and {@code ≈7 3/16}. */
    public String number(BigDecimal length) {
        if (unit != Unit.INCH) {
            return decimal(length);
        }
        BigDecimal exact = Decimals.normal(length.multiply(BigDecimal.valueOf(FINEST_EXACT_FRACTION)));
        if (exact.scale() == 0) {
            return fraction(exact, FINEST_EXACT_FRACTION);
        }
        // Sixteenths are too coarse below an inch: a kerf of 0.1 is not 1/8.
        if (length.abs().compareTo(BigDecimal.ONE) < 0) {
            return decimal(length);
        }
        BigDecimal parts = length.multiply(BigDecimal.valueOf(FINEST_ROUNDED_FRACTION));
        return ABOUT + fraction(parts.setScale(0, RoundingMode.HALF_UP), FINEST_ROUNDED_FRACTION);
    }

    /** Such as {@code 90.2 mm}. */
    public String length(BigDecimal length) {
        return withUnit(number(length));
    }

    /** A size without its unit: {@code 600 × 400}. */
    public String numbers(Size size) {
        return number(size.width()) + " × " + number(size.height());
    }

    /** Such as {@code 600 × 400 mm}. */
    public String size(Size size) {
        return withUnit(numbers(size));
    }

    /** A sum of many lengths, such as all cuts: in metres or feet once it is that long, and rounded. */
    public String distance(BigDecimal length) {
        boolean metric = unit == Unit.MILLIMETRE || unit == Unit.CENTIMETRE;
        if (!metric && unit != Unit.INCH) {
            return length(length);
        }
        BigDecimal perLargerUnit = BigDecimal.valueOf(unit == Unit.MILLIMETRE ? 1000 : metric ? 100 : 12);
        if (length.compareTo(perLargerUnit) < 0) {
            return length(length);
        }
        return Decimals.format(length.divide(perLargerUnit, 1, RoundingMode.HALF_UP)) + (metric ? " m" : " ft");
    }

    /** In square metres or square feet where sheet goods would be sold so, and rounded. */
    public String area(BigDecimal area) {
        if (unit == Unit.NONE) {
            return decimal(area);
        }
        if (unit == Unit.MILLIMETRE || unit == Unit.CENTIMETRE) {
            BigDecimal squareMetres = area.movePointLeft(unit == Unit.MILLIMETRE ? 6 : 4);
            if (squareMetres.movePointRight(2).compareTo(BigDecimal.ONE) >= 0) {
                return roundedArea(squareMetres, Unit.METRE);
            }
        } else if (unit == Unit.INCH && area.compareTo(SQUARE_INCHES_PER_FOOT) >= 0) {
            return roundedArea(area.divide(SQUARE_INCHES_PER_FOOT, 2, RoundingMode.HALF_UP), Unit.FOOT);
        }
        return roundedArea(area, unit);
    }

    /** Such as {@code 99.46 %} for 0.9946. Only all is 100 %, and only nothing is 0 %. */
    public static String percent(double fraction) {
        boolean part = fraction > 0 && fraction < 1;
        return String.format(
                Locale.ROOT, "%.2f %%", 100 * (part ? Math.max(1e-4, Math.min(0.9999, fraction)) : fraction));
    }

    /** Such as {@code 0.04 s} or {@code 12.3 s}. */
    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.1f s", seconds);
    }

    /** Such as {@code 1 sheet} or {@code 1,200 sheets}, for a noun whose plural adds an s. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private String withUnit(String number) {
        return unit == Unit.NONE ? number : number + " " + unit.symbol();
    }

    private static String roundedArea(BigDecimal area, Unit unit) {
        return Decimals.format(rounded(area, 2, AREA_DIGITS)) + " " + unit.symbol() + "²";
    }

    private static String decimal(BigDecimal value) {
        BigDecimal rounded = rounded(value, LEAST_DECIMALS, LENGTH_DIGITS);
        return (rounded.compareTo(value) == 0 ? "" : ABOUT) + Decimals.format(rounded);
    }

    /** Keeps that many decimals or that many significant digits, whichever is more. */
    private static BigDecimal rounded(BigDecimal value, int decimals, int digits) {
        int scale = Math.max(decimals, digits - value.precision() + value.scale());
        return value.scale() <= scale ? value : value.setScale(scale, RoundingMode.HALF_UP);
    }

    private static String fraction(BigDecimal parts, int partsPerInch) {
        BigDecimal[] wholeAndRest = parts.abs().divideAndRemainder(BigDecimal.valueOf(partsPerInch));
        String sign = parts.signum() < 0 ? "-" : "";
        String whole = Decimals.format(wholeAndRest[0]);
        int rest = wholeAndRest[1].intValue();
        if (rest == 0) {
            return sign + whole;
        }
        int common = Integer.lowestOneBit(rest);
        return sign + (wholeAndRest[0].signum() == 0 ? "" : whole + " ") + rest / common + "/" + partsPerInch / common;
    }
}
