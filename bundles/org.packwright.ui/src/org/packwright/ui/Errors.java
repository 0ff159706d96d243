package org.packwright.ui;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/** Tells the user what went wrong. A user's mistake is shown; only a fault of the program goes to the log. */
public final class Errors {
    private static final int MOST_LINES = 20;

    private Errors() {}

    /** Opens a dialog as soon as the UI thread is free. Any thread may call this. */
    public static void show(String title, String message) {
        Background.onUiThread(() -> MessageDialog.openError(
                Commands.shell(), title, LegacyActionTools.escapeMnemonics(shortened(message))));
    }

    public static void log(String message, Throwable fault) {
        ILog.of(Errors.class).error(message, fault);
    }

    /** The cause in words. The JDK's own messages for files give only the path. */
    public static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        return failure instanceof OutOfMemoryError ? "There is not enough memory." : message;
    }

    private static String shortened(String message) {
        long hidden = message.lines().count() - MOST_LINES;
        return hidden <= 0
                ? message
                : String.join("\n", message.lines().limit(MOST_LINES).toList()) + "\n… and " + hidden + " more";
    }
}
