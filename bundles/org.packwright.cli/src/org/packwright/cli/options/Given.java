package org.packwright.cli.options;

import org.eclipse.jdt.annotation.Nullable;

/** Null stands for an option that was not given. */
final class Given {
    private Given() {}

    /** As {@code Objects.requireNonNullElse}, whose result the null analysis cannot see to be safe. */
    static <T> T orElse(@Nullable T given, T saved) {
        return given == null ? saved : given;
    }
}
