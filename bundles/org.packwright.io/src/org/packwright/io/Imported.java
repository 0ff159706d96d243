package org.packwright.io;

import java.util.List;

/**
 * What was read from a file, and what the user should know about it.
 *
 * @param notices sentences on what was left out, converted or assumed
 * @param guessed whether the file can be read in another way, which an {@link ImportOptions option} would settle
 * @param materials all that the file has, also if only one was kept
 */
public record Imported<T>(T content, List<String> notices, boolean guessed, List<String> materials) {
    public Imported {
        notices = List.copyOf(notices);
        materials = List.copyOf(materials);
    }
}
