package org.packwright.ui.editor.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.ui.editor.document.Attribute;
import org.packwright.ui.editor.document.Row;

/**
 * How a table is sorted and filtered. This is a view and leaves the set alone. Rows are ranked once, so that editing
 * neither moves nor hides them; a row added later follows the row before it.
 */
final class Arrangement {
    static final Arrangement NONE = new Arrangement(Map.of());

    private static final int HIDDEN = -1;

    /** @param column the attribute to sort by, or -1 for the set's own order */
    record Request(int column, boolean descending, String filter) {
        static final Request NONE = new Request(-1, false, "");

        /** A heading that is clicked again and again sorts up, then down, then not at all. */
        Request afterClickOn(int clicked) {
            if (clicked != column) {
                return new Request(clicked, false, filter);
            }
            return descending ? new Request(-1, false, filter) : new Request(column, column >= 0, filter);
        }

        Request withFilter(String text) {
            return new Request(column, descending, text.strip().toLowerCase(Locale.ROOT));
        }
    }

    private final Map<Object, Integer> ranks;

    private Arrangement(Map<Object, Integer> ranks) {
        this.ranks = ranks;
    }

    static <T> Arrangement of(Request request, List<Attribute<T>> attributes, List<Row<T>> rows) {
        if (request.equals(Request.NONE)) {
            return NONE;
        }
        List<Row<T>> sorted = new ArrayList<>(rows);
        if (request.column() >= 0) {
            Comparator<T> order = attributes.get(request.column()).order();
            sorted.sort(Comparator.comparing(Row::value, request.descending() ? order.reversed() : order));
        }
        Map<Object, Integer> ranks = new IdentityHashMap<>(rows.size());
        for (Row<T> row : sorted) {
            ranks.put(row.identity(), matches(row, attributes, request.filter()) ? ranks.size() : HIDDEN);
        }
        return new Arrangement(ranks);
    }

    private static <T> boolean matches(Row<T> row, List<Attribute<T>> attributes, String filter) {
        // A bad row stands in the way of solving, so it is never hidden.
        return filter.isEmpty()
                || !row.isValid()
                || attributes.stream()
                        .anyMatch(attribute ->
                                row.text(attribute).toLowerCase(Locale.ROOT).contains(filter));
    }

    /** The indexes of the rows to show, from the top. */
    <T> int[] order(List<Row<T>> rows) {
        if (ranks.isEmpty()) {
            return IntStream.range(0, rows.size()).toArray();
        }
        int appended = rows.size();
        while (appended > 0 && !ranks.containsKey(rows.get(appended - 1).identity())) {
            appended--;
        }
        LongStream.Builder ranksAndIndexes = LongStream.builder();
        long rank = 0;
        for (int index = 0; index < rows.size(); index++) {
            long own =
                    index < appended ? ranks.getOrDefault(rows.get(index).identity(), (int) rank) : Integer.MAX_VALUE;
            if (own != HIDDEN) {
                rank = own;
                ranksAndIndexes.add(rank << Integer.SIZE | index);
            }
        }
        return ranksAndIndexes.build().sorted().mapToInt(both -> (int) both).toArray();
    }
}
