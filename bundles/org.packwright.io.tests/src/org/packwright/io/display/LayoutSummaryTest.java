package org.packwright.io.display;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.SampleLayouts;
import org.packwright.model.Layout;
import org.packwright.model.Provenance;
import org.packwright.model.StopReason;
import org.packwright.model.Unit;

class LayoutSummaryTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UNKNOWN | 1 | ''",
                "OPTIMAL | 1 | , optimal",
                "TIME | 1 | , time limit, at most 25.12 % from the optimum",
                "CANCELLED | 0.8 | , stopped, at most 6.41 % from the optimum"
            })
    void aBoxTellsItsDistanceToTheBoundUnlessItIsOptimal(StopReason reason, double bound, String ending) {
        Layout layout = SampleLayouts.small(Unit.MILLIMETRE)
                .withProvenance(new Provenance(null, 1, 1, reason, bound, List.of()));
        assertEquals("100.5 × 40 mm, efficiency 74.88 %" + ending, LayoutSummary.line(layout));
    }

    @Test
    void sheetsTellWhatIsUnplaced() {
        Layout plan = SampleLayouts.plan();
        assertEquals(
                "4 sheets in 2 sizes, efficiency 86.19 %, 2 pieces unplaced, time limit", LayoutSummary.line(plan));
        assertEquals(
                "2 × Top (900 × 500 mm): too large for any sheet",
                LayoutSummary.describe(plan, plan.unplaced().get(0)));
    }
}
