package org.packwright.io.text;

import java.util.ArrayList;
import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;

/** Gathers the faults of a file, so that the user can mend them all in one go. */
public final class Faults {
    private static final int MOST = 1000;

    private final String file;
    private final List<Fault> found = new ArrayList<>();

    public Faults(String file) {
        this.file = file;
    }

    /** Gives up on a file with so many faults that nobody would read on. */
    public void add(int line, String cause) throws BadFileException {
        if (found.size() == MOST) {
            throw stop(line, "stopped reading after " + MOST + " faults");
        }
        found.add(new Fault(file, line, cause));
    }

    /** The faults so far, and one that reading cannot go on after. */
    public BadFileException stop(int line, String cause) {
        found.add(new Fault(file, line, cause));
        return new BadFileException(found);
    }

    public void throwIfAny() throws BadFileException {
        if (!found.isEmpty()) {
            throw new BadFileException(found);
        }
    }
}
