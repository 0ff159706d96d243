package org.packwright.io;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.Stock;

/**
 * The content of a stock file.
 *
 * @param trim the margin that the file asks for, or null if it says nothing
 */
public record StockList(List<Stock> stock, @Nullable BigDecimal trim) {
    public StockList {
        stock = List.copyOf(stock);
    }
}
