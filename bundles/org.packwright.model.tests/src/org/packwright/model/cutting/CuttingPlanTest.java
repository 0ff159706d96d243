package org.packwright.model.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.model.Stock;

class CuttingPlanTest {
    private static final BigDecimal SIDE = new BigDecimal("100");
    private static final Size SIZE = new Size(SIDE, SIDE);
    private static final Placement LEFT = new Placement(0, BigDecimal.ZERO, BigDecimal.ZERO, false);
    private static final Placement RIGHT = new Placement(0, new BigDecimal("50"), BigDecimal.ZERO, false);

    private static CuttingPlan plan(@Nullable BigDecimal price) {
        List<Stock> stock = List.of(
                new Stock("New", SIDE, SIDE, null, price, "", false),
                new Stock("Old", SIDE, SIDE, 1, BigDecimal.TEN, "", true));
        Problem problem = Problem.of(List.of(Piece.of(50, 100).withQuantity(7).withMaterial("Oak")))
                .withGoal(new Goal.Sheets(stock, true));
        List<Sheet> sheets = List.of(
                new Sheet(SIZE, 0, List.of(LEFT, RIGHT)),
                new Sheet(SIZE, 1, List.of(LEFT, RIGHT)),
                new Sheet(SIZE, 0, List.of(RIGHT, LEFT)),
                new Sheet(SIZE, 0, List.of(LEFT)));
        return CuttingPlan.of(new Layout(problem, sheets, List.of(), Provenance.UNKNOWN));
    }

    @Test
    void groupsEqualSheetsOfOneStock() {
        assertEquals(
                List.of(List.of(0, 2), List.of(1), List.of(3)),
                plan(null).entries().stream()
                        .map(entry -> entry.pattern().indexes())
                        .toList());
    }

    @Test
    void addsUpAllSheetsButPaysOnlyForThoseBought() {
        CuttingPlan plan = plan(new BigDecimal("12.5"));
        assertEquals(3, plan.sheetsToBuy());
        assertEquals(1, plan.ownedOffcutsUsed());
        assertEquals(Optional.of(new BigDecimal("37.5")), plan.cost());
        assertEquals(4, plan.cutCount());
        assertEquals(new BigDecimal("400"), plan.cutLength());
        assertEquals(0.875, plan.efficiency());
        assertEquals("Oak", plan.stock().get(0).material());
    }

    @Test
    void hasNoCostWithoutPrices() {
        assertEquals(Optional.empty(), plan(null).cost());
    }
}
