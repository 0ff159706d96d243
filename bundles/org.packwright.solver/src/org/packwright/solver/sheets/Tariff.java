package org.packwright.solver.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import org.packwright.model.Stock;
import org.packwright.solver.engine.Grid;

/**
 * What a sheet of each stock costs, in whole units. An owned offcut is free. A sheet without a price costs its area,
 * valued at the mean price per area of the stock that has one.
 */
final class Tariff {
    private final List<BigDecimal> costs;
    private final Grid units;

    Tariff(List<Stock> stock) {
        BigDecimal prices = BigDecimal.ZERO;
        BigDecimal pricedArea = BigDecimal.ZERO;
        for (Stock sheet : stock) {
            BigDecimal price = sheet.price();
            if (price != null && price.signum() > 0 && !sheet.offcut()) {
                prices = prices.add(price);
                pricedArea = pricedArea.add(sheet.size().area());
            }
        }
        BigDecimal rate = prices.signum() == 0 ? BigDecimal.ONE : prices.divide(pricedArea, MathContext.DECIMAL64);
        this.costs = stock.stream().map(sheet -> cost(sheet, rate)).toList();
        BigDecimal dearest = Collections.max(costs);
        this.units = dearest.signum() == 0 ? new Grid(BigDecimal.ONE, true) : Grid.of(costs, dearest, 1 << 30);
    }

    long cost(int stock) {
        return units.cellsCovering(costs.get(stock));
    }

    /** False if costs had to be rounded, so that a bound on them proves nothing. */
    boolean isExact() {
        return units.exact();
    }

    private static BigDecimal cost(Stock sheet, BigDecimal rate) {
        if (sheet.offcut()) {
            return BigDecimal.ZERO;
        }
        BigDecimal price = sheet.price();
        return price == null ? sheet.size().area().multiply(rate) : price;
    }
}
