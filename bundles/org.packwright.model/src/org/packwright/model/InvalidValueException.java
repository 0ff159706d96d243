package org.packwright.model;

/** A value that the model does not allow. The message quotes the value and gives the range allowed. */
public final class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public InvalidValueException(String field, String cause) {
        super(field + " " + cause);
        this.field = field;
    }

    /** What the value was for, spelled like its command-line option without the dashes, such as {@code max-width}. */
    public String field() {
        return field;
    }
}
