package org.packwright.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** Converts between null and {@link Optional} in a way that null analysis follows. The JDK has no annotations. */
public final class Optionals {
    private Optionals() {}

    public static <T> Optional<@NonNull T> of(@Nullable T value) {
        return value == null ? Optional.empty() : Optional.of(value);
    }

    public static <T> @Nullable T orNull(Optional<T> value) {
        return value.isPresent() ? value.get() : null;
    }
}
