package org.packwright.io;

import java.util.List;
import java.util.stream.Collectors;

/** A file that cannot be read or written. The message, which is meant for the user, has a line for each fault. */
public final class BadFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final List<Fault> faults;

    public BadFileException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public BadFileException(String file, int line, String cause) {
        this(List.of(new Fault(file, line, cause)));
    }

    public BadFileException(String file, String cause) {
        this(file, 0, cause);
    }

    public List<Fault> faults() {
        return faults;
    }
}
