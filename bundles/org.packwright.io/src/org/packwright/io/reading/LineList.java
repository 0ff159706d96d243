package org.packwright.io.reading;

import java.util.ArrayList;
import java.util.List;

/** Line numbers in rising order, as a notice gives them: the first few, or their range if none is missing. */
final class LineList {
    private static final int NAMED = 10;

    private final List<String> named = new ArrayList<>();
    private int count;
    private int last;
    private boolean unbroken = true;

    void add(int line) {
        // A drawing may have all its shapes on one line.
        if (count > 0 && line == last) {
            return;
        }
        unbroken &= count == 0 || line == last + 1;
        last = line;
        if (++count <= NAMED) {
            named.add(Integer.toString(line));
        }
    }

    @Override
    public String toString() {
        if (count == 1) {
            return "line " + last;
        }
        if (unbroken && count > 2) {
            return count + " rows, lines " + named.get(0) + " to " + last;
        }
        return count + " rows, lines " + String.join(", ", named) + (count > NAMED ? " and more" : "");
    }
}
