package org.packwright.cli.terminal;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** One line on standard error that is rewritten in place, and wiped when the work is done. */
public final class ProgressLine implements AutoCloseable {
    private static final long PERIOD_MILLIS = 200;

    /** A line that wraps cannot be rewritten, and few terminals are narrower than this. */
    private static final int WIDEST = 79;

    private final Supplier<String> text;
    private @Nullable Timer timer;
    private int shownWidth;

    ProgressLine(Supplier<String> text) {
        this.text = text;
    }

    synchronized void start() {
        Timer started = new Timer("Packwright progress", true);
        timer = started;
        TimerTask refresh = new TimerTask() {
            @Override
            public void run() {
                refresh();
            }
        };
        started.schedule(refresh, PERIOD_MILLIS, PERIOD_MILLIS);
    }

    @Override
    public synchronized void close() {
        Timer running = timer;
        timer = null;
        if (running != null) {
            running.cancel();
        }
        if (shownWidth > 0) {
            // The two more columns take away the ^C that the terminal echoes.
            System.err.print("\r" + " ".repeat(Math.min(shownWidth + 2, WIDEST)) + "\r");
            System.err.flush();
            shownWidth = 0;
        }
    }

    private synchronized void refresh() {
        if (timer == null) {
            return;
        }
        String line = text.get();
        int width = Math.min(line.length(), WIDEST);
        shownWidth = Math.max(shownWidth, width);
        System.err.print("\r" + line.substring(0, width) + " ".repeat(shownWidth - width));
        System.err.flush();
    }
}
