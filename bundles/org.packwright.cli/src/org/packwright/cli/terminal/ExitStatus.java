package org.packwright.cli.terminal;

/** What the process tells a script. */
public final class ExitStatus {
    /** Every copy is placed, even if the target was missed. */
    public static final int OK = 0;

    /** Packwright failed, or ran out of memory. */
    public static final int FAULT = 1;

    /** An option, an input or an output is at fault. */
    public static final int BAD_INPUT = 2;

    /** No layout exists or was found, or copies are unplaced. */
    public static final int UNPLACED = 3;

    private ExitStatus() {}
}
