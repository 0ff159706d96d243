package org.packwright.io;

import java.io.Serializable;

/**
 * One thing that is wrong with a file.
 *
 * @param line counted from 1, or 0 if the fault is not on one line
 */
public record Fault(String file, int line, String cause) implements Serializable {
    @Override
    public String toString() {
        return line > 0 ? file + ", line " + line + ": " + cause : file + ": " + cause;
    }
}
