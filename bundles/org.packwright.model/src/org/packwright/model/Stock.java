package org.packwright.model;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/**
 * A size of sheet that pieces can be cut from.
 *
 * @param count how many there are, or null for as many as needed
 * @param price of one sheet, or null to go by its area
 * @param material empty if the sheet can be had in any material
 * @param offcut whether the sheet is already owned, and so is used before any is bought
 */
public record Stock(
        String name,
        BigDecimal width,
        BigDecimal height,
        @Nullable Integer count,
        @Nullable BigDecimal price,
        String material,
        boolean offcut) {

    private static final Pattern THICKNESS = Pattern.compile("( [0-9.]+)?( (mm|cm|m|in|ft))?");

    public Stock {
        width = Decimals.positive("width", width);
        height = Decimals.positive("height", height);
        if (count != null && count < 1) {
            throw new InvalidValueException("count", "must be above 0, but is " + count);
        }
        price = price == null ? null : Decimals.notNegative("price", price);
    }

    /** As many sheets as needed, of any material. */
    public static Stock of(BigDecimal width, BigDecimal height) {
        return new Stock("", width, height, null, null, "", false);
    }

    public Stock withCount(@Nullable Integer newCount) {
        return new Stock(name, width, height, newCount, price, material, offcut);
    }

    public Size size() {
        return new Size(width, height);
    }

    /**
     * Materials match if either is not given, or if they are the same but for case. The piece's may go on with a
     * thickness or a unit that the stock leaves out: stock {@code Oak} and {@code Oak 18} both suit {@code Oak 18 mm}.
     */
    public boolean suits(Piece piece) {
        String wanted = piece.material();
        if (material.isEmpty() || wanted.isEmpty() || material.equalsIgnoreCase(wanted)) {
            return true;
        }
        return extendsByThickness(wanted, material) || material.equalsIgnoreCase(wanted + " mm");
    }

    private static boolean extendsByThickness(String longer, String shorter) {
        return longer.regionMatches(true, 0, shorter, 0, shorter.length())
                && THICKNESS.matcher(longer.substring(shorter.length())).matches();
    }
}
