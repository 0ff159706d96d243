package org.packwright.ui.runs;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.ui.Background;

/** Carries reports to the UI thread. It holds one: the newest wins, and nothing follows the end. */
final class Mailbox {
    private final Consumer<Report> receiver;
    private final AtomicReference<@Nullable Report> waiting = new AtomicReference<>();
    private boolean ended;

    Mailbox(Consumer<Report> receiver) {
        this.receiver = receiver;
    }

    synchronized void post(Report report) {
        if (ended) {
            return;
        }
        ended = report.state() == Run.State.ENDED;
        if (waiting.getAndSet(report) == null) {
            Background.onUiThread(this::deliver);
        }
    }

    private void deliver() {
        Report report = waiting.getAndSet(null);
        if (report != null) {
            receiver.accept(report);
        }
    }
}
