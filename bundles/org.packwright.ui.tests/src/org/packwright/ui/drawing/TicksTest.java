package org.packwright.ui.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
    @ParameterizedTest
    @CsvSource({"0.00007, 0.0003", "0.1, 0.3", "1.5, 6", "43, 150", "51, 300", "1900000, 6000000"})
    void numbersAreRoundAndExact(double leastDistance, String thirdNumber) {
        Ticks ticks = Ticks.atLeast(leastDistance);

        assertEquals(thirdNumber, ticks.number(3L * ticks.perNumber()));
    }
}
