package org.packwright.model;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/** What the pieces are packed into. All sizes here include the margin. */
public sealed interface Goal {

    /**
     * The box of least area; among equal areas, the squarest. A null limit is no limit.
     *
     * @param maxAspect the longer side over the shorter, 1 or more
     * @param powerOfTwo whether each side must be one of 1, 2, 4, 8 and so on
     */
    record Box(
            @Nullable BigDecimal maxWidth,
            @Nullable BigDecimal maxHeight,
            @Nullable BigDecimal maxAspect,
            boolean square,
            boolean powerOfTwo)
            implements Goal {

        public static final Box UNLIMITED = new Box(null, null, null, false, false);

        public Box {
            maxWidth = maxWidth == null ? null : Decimals.positive("max-width", maxWidth);
            maxHeight = maxHeight == null ? null : Decimals.positive("max-height", maxHeight);
            if (maxAspect != null && maxAspect.compareTo(BigDecimal.ONE) < 0) {
                throw new InvalidValueException("max-aspect", "must be 1 or more, but is " + maxAspect);
            }
            maxAspect = maxAspect == null ? null : Decimals.positive("max-aspect", maxAspect);
        }
    }

    /** A fixed width and the least height. */
    record Strip(BigDecimal width) implements Goal {
        public Strip {
            width = Decimals.positive("strip-width", width);
        }
    }

    /**
     * The cheapest choice of stock sheets.
     *
     * @param guillotine whether every cut must run from edge to edge, as on a panel saw
     */
    record Sheets(List<Stock> stock, boolean guillotine) implements Goal {
        public Sheets {
            stock = List.copyOf(stock);
        }
    }
}
