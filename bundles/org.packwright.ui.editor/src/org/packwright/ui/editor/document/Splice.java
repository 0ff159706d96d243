package org.packwright.ui.editor.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The stretch in which two lists of rows differ. The history keeps these, since whole lists would fill the memory. */
public record Splice<T>(int start, List<Row<T>> removed, List<Row<T>> inserted) {

    public static <T> Splice<T> between(List<Row<T>> before, List<Row<T>> after) {
        if (before == after) {
            return new Splice<>(0, List.of(), List.of());
        }
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head) == after.get(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && before.get(before.size() - 1 - tail) == after.get(after.size() - 1 - tail)) {
            tail++;
        }
        return new Splice<>(
                head,
                List.copyOf(before.subList(head, before.size() - tail)),
                List.copyOf(after.subList(head, after.size() - tail)));
    }

    public boolean isEmpty() {
        return removed.isEmpty() && inserted.isEmpty();
    }

    /** The indexes, afterwards, of the rows that are new or changed. */
    public BitSet touched() {
        Set<Row<T>> old = Collections.newSetFromMap(new IdentityHashMap<>());
        old.addAll(removed);
        BitSet touched = new BitSet();
        for (int offset = 0; offset < inserted.size(); offset++) {
            touched.set(start + offset, !old.contains(inserted.get(offset)));
        }
        return touched;
    }

    Splice<T> reversed() {
        return new Splice<>(start, inserted, removed);
    }

    List<Row<T>> applyTo(List<Row<T>> rows) {
        if (isEmpty()) {
            return rows;
        }
        List<Row<T>> changed = new ArrayList<>(rows.subList(0, start));
        changed.addAll(inserted);
        changed.addAll(rows.subList(start + removed.size(), rows.size()));
        return changed;
    }
}
