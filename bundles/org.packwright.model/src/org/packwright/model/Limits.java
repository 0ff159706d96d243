package org.packwright.model;

import java.math.BigDecimal;

/** The largest inputs that Packwright accepts. */
public final class Limits {
    /** Copies in one problem, all pieces together. */
    public static final int MAX_COPIES = 1_000_000;

    public static final long MAX_FILE_BYTES = 256L << 20;

    /** The longest side of a piece or a sheet. */
    public static final BigDecimal MAX_LENGTH = BigDecimal.TEN.pow(15);

    /** Digits after the decimal point. */
    public static final int MAX_DECIMALS = 30;

    private Limits() {}
}
