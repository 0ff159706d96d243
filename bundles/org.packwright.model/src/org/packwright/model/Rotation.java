package org.packwright.model;

/** Whether a piece may be turned by 90°. */
public enum Rotation {
    /** As {@link Problem#rotate()} says. */
    AS_SET,
    ALLOWED,
    /** Kept as given, as for wood grain. */
    LOCKED
}
