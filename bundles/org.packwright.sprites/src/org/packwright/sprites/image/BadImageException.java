package org.packwright.sprites.image;

/** An image that cannot be used. The message gives the cause; the caller knows the name. */
public final class BadImageException extends Exception {
    private static final long serialVersionUID = 1L;

    BadImageException(String cause) {
        super(cause);
    }
}
