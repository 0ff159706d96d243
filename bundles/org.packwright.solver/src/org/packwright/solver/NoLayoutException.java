package org.packwright.solver;

/** No layout exists within the limits, or none was found in time. The message says which, and why. */
public final class NoLayoutException extends Exception {
    private static final long serialVersionUID = 1L;

    public NoLayoutException(String message) {
        super(message);
    }
}
