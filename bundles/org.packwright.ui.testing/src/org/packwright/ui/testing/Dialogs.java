package org.packwright.ui.testing;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers modal dialogs, which would otherwise hold up the test that opened them. */
public final class Dialogs {
    private static final int POLL_MILLISECONDS = 10;

    private Dialogs() {}

    /** Runs the action, presses a button in the dialog that it opens sooner or later, and returns the dialog's text. */
    public static String answer(String buttonText, Runnable action) {
        return await(action, shell -> {
            String text = Widgets.text(shell);
            Widgets.press(shell, buttonText);
            return text;
        });
    }

    /** Runs the action and hands the dialog that it opens to the user, who is to close it. */
    public static void use(Runnable action, Consumer<Shell> user) {
        await(action, shell -> {
            user.accept(shell);
            return "";
        });
    }

    private static String await(Runnable action, Function<Shell, String> user) {
        CompletableFuture<String> outcome = new CompletableFuture<>();
        poll(user, outcome);
        try {
            action.run();
            Ui.waitUntil("a dialog opens", outcome::isDone);
            return outcome.join();
        } finally {
            outcome.cancel(false);
        }
    }

    private static void poll(Function<Shell, String> user, CompletableFuture<String> outcome) {
        Display display = Display.getCurrent();
        display.timerExec(POLL_MILLISECONDS, () -> {
            if (!outcome.isDone()) {
                Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                        .findFirst()
                        .ifPresentOrElse(shell -> handOver(shell, user, outcome), () -> poll(user, outcome));
            }
        });
    }

    private static void handOver(Shell shell, Function<Shell, String> user, CompletableFuture<String> outcome) {
        try {
            outcome.complete(user.apply(shell));
        } catch (AssertionError | RuntimeException e) {
            outcome.completeExceptionally(e);
            shell.dispose();
        }
    }
}
