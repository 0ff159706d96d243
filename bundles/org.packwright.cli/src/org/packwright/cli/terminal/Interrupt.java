package org.packwright.cli.terminal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import sun.misc.Signal;

/**
 * Turns Ctrl-C, and the signal that {@code kill} and {@code timeout} send, into a request to stop. A shutdown hook
 * would not do: the image and PDF libraries cannot start once Java is shutting down.
 */
public final class Interrupt {
    /** {@code timeout} sends each signal twice, which must not count as the user insisting. */
    private static final long ECHO_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** By the shell's convention, this plus its number is the status of a process that a signal ends. */
    private static final int SIGNALLED = 128;

    private volatile boolean requested;
    private long requestedAt;

    private Interrupt() {}

    /** From now on the first Ctrl-C only sets {@link #isRequested()}; a later one ends the process. */
    public static Interrupt trap() {
        Interrupt interrupt = new Interrupt();
        for (String name : List.of("INT", "TERM")) {
            try {
                Signal.handle(new Signal(name), signal -> interrupt.receive(signal.getNumber()));
            } catch (IllegalArgumentException reserved) {
                // Under -Xrs Java leaves the signal to the system, which ends the process at once.
            }
        }
        return interrupt;
    }

    public boolean isRequested() {
        return requested;
    }

    private synchronized void receive(int signal) {
        if (!requested) {
            requestedAt = System.nanoTime();
            requested = true;
        } else if (System.nanoTime() - requestedAt > ECHO_NANOS) {
            System.exit(SIGNALLED + signal);
        }
    }
}
