package org.packwright.sprites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes names fit for a format without letting any two of them become one. */
public final class DistinctNames {
    private DistinctNames() {}

    /**
     * Gives each name its {@code fitted} form. Where forms clash, a name that needed no change keeps it, or else the
     * first; the others get "-2", "-3" and so on, skipping what is another name's form.
     */
    public static List<String> of(List<String> names, UnaryOperator<String> fitted) {
        List<String> forms = new ArrayList<>(names.stream().map(fitted).toList());
        Map<String, Integer> owners = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            if (forms.get(index).equals(names.get(index))) {
                owners.putIfAbsent(forms.get(index), index);
            }
        }
        Set<String> taken = new HashSet<>(forms);
        Map<String, Integer> lastNumbers = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            String form = forms.get(index);
            Integer owner = owners.putIfAbsent(form, index);
            if (owner != null && owner != index) {
                do {
                    forms.set(index, form + "-" + (1 + lastNumbers.merge(form, 1, Integer::sum)));
                } while (!taken.add(forms.get(index)));
            }
        }
        return forms;
    }
}
