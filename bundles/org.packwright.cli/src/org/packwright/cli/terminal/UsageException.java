package org.packwright.cli.terminal;

/** A mistake in the arguments. Each line of the message is shown as an error of its own, and the status is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
