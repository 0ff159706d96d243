package org.packwright.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.cli.terminal.UsageException;
import org.packwright.model.Stock;
import org.packwright.model.Unit;

class StockArgumentTest {
    @Test
    void readsSizeCountPriceAndMaterial() {
        Stock expected =
                new Stock("", new BigDecimal(2440), new BigDecimal(1220), 3, new BigDecimal("42.5"), "Oak 18", false);

        assertEquals(expected, StockArgument.sheet("2440x1220:3:price=42.50:material=Oak 18", Unit.MILLIMETRE));
    }

    @Test
    void convertsToTheUnitOfTheSet() {
        assertEquals("96 x 48", StockArgument.sheet("8x4ft", Unit.INCH).size().toString());
    }

    @Test
    void anOffcutWithoutACountIsASingleOne() {
        assertEquals(1, StockArgument.offcut("55x55", Unit.NONE).count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "100", "100x", "0x5", "5x5:0", "5x5:", "5x5:2:3", "5x5:price=-1", "5x5:colour=red"})
    void quotesWhatItCannotRead(String text) {
        UsageException error = assertThrows(UsageException.class, () -> StockArgument.sheet(text, Unit.NONE));

        assertTrue(error.getMessage().startsWith("--sheet \"" + text + "\": "), error.getMessage());
    }
}
