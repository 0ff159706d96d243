package org.packwright.model.cutting;

import java.math.BigDecimal;
import java.util.Comparator;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;

/** A rectangle in a sheet's coordinates. */
public record Region(BigDecimal left, BigDecimal bottom, BigDecimal right, BigDecimal top) {
    static final Comparator<Region> LARGEST_FIRST =
            Comparator.comparing(Region::area).reversed();

    public Region {
        left = Decimals.normal(left);
        bottom = Decimals.normal(bottom);
        right = Decimals.normal(right);
        top = Decimals.normal(top);
    }

    public static Region of(BigDecimal x, BigDecimal y, Size size) {
        return new Region(x, y, x.add(size.width()), y.add(size.height()));
    }

    public BigDecimal width() {
        return right.subtract(left);
    }

    public BigDecimal height() {
        return top.subtract(bottom);
    }

    public Size size() {
        return new Size(width(), height());
    }

    public BigDecimal area() {
        return width().multiply(height());
    }

    /** The least position of a cut in this direction. */
    BigDecimal start(Direction cut) {
        return cut == Direction.VERTICAL ? left : bottom;
    }

    BigDecimal end(Direction cut) {
        return cut == Direction.VERTICAL ? right : top;
    }

    BigDecimal extent(Direction cut) {
        return end(cut).subtract(start(cut));
    }

    /** What lies between two cuts. */
    Region slice(Direction cut, BigDecimal start, BigDecimal end) {
        return cut == Direction.VERTICAL ? new Region(start, bottom, end, top) : new Region(left, start, right, end);
    }

    /** With the right and top edges moved out. */
    Region grown(BigDecimal length) {
        return length.signum() == 0 ? this : new Region(left, bottom, right.add(length), top.add(length));
    }

    boolean overlaps(Region other) {
        return bottom.compareTo(other.top) < 0
                && other.bottom.compareTo(top) < 0
                && left.compareTo(other.right) < 0
                && other.left.compareTo(right) < 0;
    }

    boolean contains(Region other) {
        return left.compareTo(other.left) <= 0
                && bottom.compareTo(other.bottom) <= 0
                && right.compareTo(other.right) >= 0
                && top.compareTo(other.top) >= 0;
    }
}
