package org.packwright.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;

/** The unit of every length in a problem. */
public enum Unit {
    /** Bare numbers. */
    NONE(""),
    MILLIMETRE("mm"),
    CENTIMETRE("cm"),
    METRE("m"),
    INCH("in"),
    FOOT("ft"),
    PIXEL("px");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** The length of one unit, or nothing if it has no physical length. */
    public Optional<BigDecimal> millimetres() {
        return switch (this) {
            case MILLIMETRE -> Optional.of(BigDecimal.ONE);
            case CENTIMETRE -> Optional.of(BigDecimal.TEN);
            case METRE -> Optional.of(new BigDecimal("1000"));
            case INCH -> Optional.of(new BigDecimal("25.4"));
            case FOOT -> Optional.of(new BigDecimal("304.8"));
            case NONE, PIXEL -> Optional.empty();
        };
    }

    public static Optional<Unit> ofSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(symbol))
                .findFirst();
    }
}
