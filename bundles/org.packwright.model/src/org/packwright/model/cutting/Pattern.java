package org.packwright.model.cutting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Sheet;
import org.packwright.model.Size;

/**
 * Sheets of one stock that hold the same pieces in the same places.
 *
 * @param sheet the first of them
 * @param indexes of all of them in {@link Layout#sheets()}, rising
 */
public record Pattern(Sheet sheet, List<Integer> indexes) {

    private record Key(Size size, int stock, Set<Placement> placements) {}

    public Pattern {
        indexes = List.copyOf(indexes);
    }

    /** The patterns in the order of their first sheets. This works out no cuts, and takes linear time. */
    public static List<Pattern> of(Layout layout) {
        List<Sheet> sheets = layout.sheets();
        if (sheets.size() == 1) {
            return List.of(new Pattern(sheets.get(0), List.of(0)));
        }
        Map<Key, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < sheets.size(); index++) {
            Sheet sheet = sheets.get(index);
            Key key = new Key(sheet.size(), sheet.stock(), new HashSet<>(sheet.placements()));
            groups.computeIfAbsent(key, first -> new ArrayList<>()).add(index);
        }
        return groups.values().stream()
                .map(indexes -> new Pattern(sheets.get(indexes.get(0)), indexes))
                .toList();
    }

    public int count() {
        return indexes.size();
    }
}
