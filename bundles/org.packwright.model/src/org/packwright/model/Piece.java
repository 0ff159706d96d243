package org.packwright.model;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.text.Decimals;

/**
 * A rectangle to be placed {@code quantity} times.
 *
 * @param name may be empty, and need not be unique
 * @param material empty if none is given; pieces of different materials never share a stock sheet
 */
public record Piece(
        String name,
        BigDecimal width,
        BigDecimal height,
        int quantity,
        Rotation rotation,
        String material,
        @Nullable Artwork artwork) {

    public Piece {
        width = Decimals.positive("width", width);
        height = Decimals.positive("height", height);
        if (quantity < 1 || quantity > Limits.MAX_COPIES) {
            throw new InvalidValueException(
                    "quantity", "must be from 1 to " + Limits.MAX_COPIES + ", but is " + quantity);
        }
    }

    public Piece(String name, BigDecimal width, BigDecimal height, int quantity, Rotation rotation, String material) {
        this(name, width, height, quantity, rotation, material, null);
    }

    /** One unnamed copy. */
    public static Piece of(BigDecimal width, BigDecimal height) {
        return new Piece("", width, height, 1, Rotation.AS_SET, "");
    }

    /** One unnamed copy. */
    public static Piece of(long width, long height) {
        return of(BigDecimal.valueOf(width), BigDecimal.valueOf(height));
    }

    public Piece withName(String newName) {
        return new Piece(newName, width, height, quantity, rotation, material, artwork);
    }

    public Piece withQuantity(int newQuantity) {
        return new Piece(name, width, height, newQuantity, rotation, material, artwork);
    }

    public Piece withRotation(Rotation newRotation) {
        return new Piece(name, width, height, quantity, newRotation, material, artwork);
    }

    public Piece withMaterial(String newMaterial) {
        return new Piece(name, width, height, quantity, rotation, newMaterial, artwork);
    }

    public Size size() {
        return new Size(width, height);
    }

    /** The area of one copy. */
    public BigDecimal area() {
        return width.multiply(height);
    }
}
