package org.packwright.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({"90.20, 90.2", "1e3, 1000", "' 0.000000000000001 ', 0.000000000000001", "1000.0, 1000"})
    void printsWhatWasMeantWithoutNoise(String typed, String printed) {
        assertEquals(printed, Decimals.format(Decimals.parse("width", typed)));
    }

    @ParameterizedTest
    @CsvSource({
        "ten, 'width must be a number, but is \"ten\"'",
        "NaN, 'width must be a number, but is \"NaN\"'",
        "0, 'width must be above 0, but is 0'",
        "-2.5, 'width must be above 0, but is -2.5'",
        "1e999999999, width is too large: 1E+999999999; the limit is 1e15",
        "1e-999999999, width has too many decimals: 1E-999999999; the limit is 30"
    })
    void refusesABadSizeWithItsCause(String typed, String message) {
        InvalidValueException error = assertThrows(
                InvalidValueException.class, () -> Decimals.positive("width", Decimals.parse("width", typed)));
        assertEquals(message, error.getMessage());
    }

    @Test
    void equalSizesMakeEqualPieces() {
        assertEquals(Piece.of(100, 2), Piece.of(new BigDecimal("1e2"), new BigDecimal("2.00")));
    }
}
