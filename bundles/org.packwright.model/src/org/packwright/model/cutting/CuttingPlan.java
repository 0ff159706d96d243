package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.packwright.model.Layout;

/**
 * A whole layout, ready for the saw.
 *
 * @param efficiency the yield: the area of the parts over that of the sheets
 */
public record CuttingPlan(List<Entry> entries, List<StockUse> stock, double efficiency) {

    /** A pattern, and how each of its sheets is cut. */
    public record Entry(Pattern pattern, SheetPlan plan) {}

    public CuttingPlan {
        entries = List.copyOf(entries);
        stock = List.copyOf(stock);
    }

    public static CuttingPlan of(Layout layout) {
        List<Entry> entries = Pattern.of(layout).stream()
                .map(pattern -> new Entry(pattern, SheetPlan.of(layout, pattern.sheet())))
                .toList();
        return new CuttingPlan(entries, StockUse.of(layout), layout.efficiency());
    }

    public int sheetsToBuy() {
        return sheets(false);
    }

    public int ownedOffcutsUsed() {
        return sheets(true);
    }

    /** See {@link StockUse#totalCost}. */
    public Optional<BigDecimal> cost() {
        return StockUse.totalCost(stock);
    }

    /** On all sheets, trim cuts included. */
    public long cutCount() {
        return entries.stream()
                .mapToLong(entry ->
                        (long) entry.pattern().count() * entry.plan().cuts().size())
                .sum();
    }

    public BigDecimal cutLength() {
        return entries.stream()
                .map(entry -> entry.plan()
                        .cutLength()
                        .multiply(BigDecimal.valueOf(entry.pattern().count())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private int sheets(boolean owned) {
        return stock.stream()
                .filter(use -> use.stock().offcut() == owned)
                .mapToInt(StockUse::sheets)
                .sum();
    }
}
