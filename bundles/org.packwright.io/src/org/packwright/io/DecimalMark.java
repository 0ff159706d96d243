package org.packwright.io;

/** The sign before the decimals. The other one groups thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
