package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Sheet;
import org.packwright.model.Stock;

/**
 * A line of the shopping list: the sheets that a layout takes from one stock, to buy or, if it is an offcut, owned.
 *
 * @param material the stock's, or if it has none that of the pieces cut from it
 */
public record StockUse(Stock stock, String material, int sheets) {

    private record Key(int stock, String material) {}

    /** In the order of the stock; empty for a box or a strip. This works out no cuts. */
    public static List<StockUse> of(Layout layout) {
        if (!(layout.problem().goal() instanceof Goal.Sheets goal)) {
            return List.of();
        }
        Map<Key, Integer> counts = new TreeMap<>(
                Comparator.comparingInt(Key::stock).thenComparing(Key::material, String.CASE_INSENSITIVE_ORDER));
        for (Sheet sheet : layout.sheets()) {
            String material = goal.stock().get(sheet.stock()).material();
            if (material.isEmpty() && !sheet.placements().isEmpty()) {
                material = layout.pieceOf(sheet.placements().get(0)).material();
            }
            counts.merge(new Key(sheet.stock(), material), 1, Integer::sum);
        }
        List<StockUse> uses = new ArrayList<>();
        counts.forEach((key, count) -> uses.add(new StockUse(goal.stock().get(key.stock()), key.material(), count)));
        return List.copyOf(uses);
    }

    /** The price of all that must be bought; nothing if there is none to buy, or some of it has no price. */
    public static Optional<BigDecimal> totalCost(List<StockUse> uses) {
        List<StockUse> bought =
                uses.stream().filter(use -> !use.stock().offcut()).toList();
        if (bought.stream().anyMatch(use -> use.cost().isEmpty())) {
            return Optional.empty();
        }
        return bought.stream().flatMap(use -> use.cost().stream()).reduce(BigDecimal::add);
    }

    /** The price of these sheets; nothing for owned offcuts and for stock without a price. */
    public Optional<BigDecimal> cost() {
        BigDecimal price = stock.price();
        return price == null || stock.offcut()
                ? Optional.empty()
                : Optional.of(price.multiply(BigDecimal.valueOf(sheets)));
    }
}
