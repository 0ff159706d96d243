package org.packwright.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Unit;

class LengthsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            600          | MILLIMETRE | 600
            600,5        | MILLIMETRE | 600.5
            1.200        | MILLIMETRE | 1.2
            1 200,5      | MILLIMETRE | 1200.5
            1.200,5      | MILLIMETRE | 1200.5
            1,200.5      | MILLIMETRE | 1200.5
            1'200.5      | MILLIMETRE | 1200.5
            2.7e+3       | NONE       | 2700
            .5           | NONE       | 0.5
            900 mm       | MILLIMETRE | 900
            ~ 90,5 см    | MILLIMETRE | 905
            1.2m         | CENTIMETRE | 120
            3mm          | NONE       | 3
            11 1/4"      | INCH       | 11.25
            11 1/4"      | MILLIMETRE | 285.75
            3/4"         | INCH       | 0.75
            3-1/4        | INCH       | 3.25
            10½          | INCH       | 10.5
            10 ⅜”        | INCH       | 10.375
            2' 6 1/2"    | INCH       | 30.5
            8 ft         | INCH       | 96
            1/3          | INCH       | 0.333333
            100 mm       | INCH       | 3.937008
            """)
    void readsLengthsAsPeopleTypeThem(String text, Unit unit, String expected) {
        assertEquals(new BigDecimal(expected), Lengths.parse("width", text, unit));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | is missing
            wide        | must be a number
            NaN         | must be a number
            1/0         | must be a number
            1,2,3       | must be a number
            12 kg       | must be a number
            1,200       | write 1200 or 1.200
            1e999999999 | is too large
            16 px       | cannot be converted to mm
            """)
    void namesTheFieldAndTheCause(String text, String cause) {
        InvalidValueException error =
                assertThrows(InvalidValueException.class, () -> Lengths.parse("gap", text, Unit.MILLIMETRE));
        assertEquals("gap", error.field());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"96x48", "8 × 4 ft", "8'X4'", "96*48in", "2438,4 х 1219,2 мм"})
    void aUnitAfterASizeHoldsForBothSides(String text) {
        assertEquals("96 x 48", Lengths.parseSize("sheet", text, Unit.INCH).toString());
    }

    @Test
    void theLetterOfPixelsIsNoMultiplicationSign() {
        assertEquals(
                "64 x 32", Lengths.parseSize("sheet", "64pxx32px", Unit.PIXEL).toString());
        assertEquals(Unit.PIXEL, Lengths.unitOf("64 px"));
    }
}
