package org.packwright.io.table;

/** What stands between cells, in the order of preference where several fit a text equally well. */
enum Separator {
    TAB("\t"),
    SEMICOLON(";"),
    BAR("|"),
    /** Two spaces or more, so that a cell may hold single ones. */
    ALIGNED("  "),
    SPACES(" "),
    COMMA(",");

    private final String sign;

    Separator(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }

    boolean isBlank() {
        return this == ALIGNED || this == SPACES;
    }
}
