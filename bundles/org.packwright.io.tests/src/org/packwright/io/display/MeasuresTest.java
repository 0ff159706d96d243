package org.packwright.io.display;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.model.Unit;

class MeasuresTest {
    @ParameterizedTest
    @CsvSource({
        "INCH, 7.19, ≈7 3/16 in",
        "INCH, 23.999, ≈24 in",
        "INCH, 11.25, 11 1/4 in",
        "INCH, 0.75, 3/4 in",
        "INCH, 96, 96 in",
        "INCH, 0, 0 in",
        "INCH, 0.09375, 3/32 in",
        "INCH, 0.1, 0.1 in",
        "INCH, -1.5, -1 1/2 in",
        "MILLIMETRE, 90.20, 90.2 mm",
        "MILLIMETRE, 540.5, 540.5 mm",
        "NONE, 1e6, 1000000",
        "NONE, 0.001, 0.001",
        "NONE, 33.333333333333333, ≈33.33333",
        "NONE, 1000242.015, 1000242.015"
    })
    void lengths(Unit unit, BigDecimal length, String expected) {
        assertEquals(expected, new Measures(unit).length(length));
    }

    @ParameterizedTest
    @CsvSource({
        "MILLIMETRE, 2976800, 2.98 m²",
        "MILLIMETRE, 250, 250 mm²",
        "CENTIMETRE, 5000, 0.5 m²",
        "INCH, 4608, 32 ft²",
        "INCH, 12.5, 12.5 in²",
        "PIXEL, 16384, 16384 px²",
        "NONE, 12, 12"
    })
    void areas(Unit unit, BigDecimal area, String expected) {
        assertEquals(expected, new Measures(unit).area(area));
    }

    @ParameterizedTest
    @CsvSource({
        "MILLIMETRE, 12345, 12.3 m",
        "MILLIMETRE, 600, 600 mm",
        "CENTIMETRE, 250, 2.5 m",
        "INCH, 30, 2.5 ft",
        "NONE, 5000, 5000"
    })
    void distances(Unit unit, BigDecimal length, String expected) {
        assertEquals(expected, new Measures(unit).distance(length));
    }

    @ParameterizedTest
    @CsvSource({"0.99456, 99.46 %", "0.999999, 99.99 %", "1, 100.00 %", "0.000001, 0.01 %", "0, 0.00 %"})
    void onlyAllIsAHundredPerCent(double fraction, String expected) {
        assertEquals(expected, Measures.percent(fraction));
    }
}
