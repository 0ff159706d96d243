package org.packwright.io.layout;

import java.util.List;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.text.Source;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;

/** Turns what the checker finds in an opened layout into faults of its file. */
final class Verdict {
    private Verdict() {}

    static Layout check(Layout layout, Source source) throws BadFileException {
        List<String> causes = LayoutChecker.faults(layout);
        if (!causes.isEmpty()) {
            throw new BadFileException(causes.stream()
                    .map(cause -> new Fault(source.name(), 0, cause))
                    .toList());
        }
        return layout;
    }
}
