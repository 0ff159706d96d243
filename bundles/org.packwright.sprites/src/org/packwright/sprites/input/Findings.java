package org.packwright.sprites.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.packwright.io.Fault;

/** Gathers what is wrong with files, or worth knowing, so that one run tells it all. Any thread may add to it. */
public final class Findings {
    private final SortedSet<Fault> faults = new ConcurrentSkipListSet<>(Comparator.comparing(Fault::toString));
    private final SortedSet<String> notices = new ConcurrentSkipListSet<>();

    /** In the order of the paths. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    void fault(Path file, String cause) {
        faults.add(new Fault(file.toString(), 0, cause));
    }

    void fault(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            fault(file, "no such file or folder");
        } else if (failure instanceof AccessDeniedException) {
            fault(file, "permission denied");
        } else {
            fault(file, "cannot be read: " + failure.getMessage());
        }
    }

    void notice(Path file, String text) {
        notices.add(file + ": " + text);
    }

    /** One notice for all of them, if there are any. */
    void noticeAll(Collection<?> files, String text) {
        if (!files.isEmpty()) {
            String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
            notices.add(files.iterator().next() + others + ": " + text);
        }
    }
}
