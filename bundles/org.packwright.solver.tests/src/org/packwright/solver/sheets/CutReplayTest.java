package org.packwright.solver.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.solver.sheets.Problems.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Sheet;
import org.packwright.model.SolverSettings;
import org.packwright.model.cutting.Cut;
import org.packwright.model.cutting.CuttingPlan;
import org.packwright.model.cutting.Direction;
import org.packwright.model.cutting.Region;
import org.packwright.model.cutting.SheetPlan;

/** Follows a cut list as the person at the saw would: picks up the panel, sets the fence, cuts. */
class CutReplayTest {
    private final List<Region> bench = new ArrayList<>();

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCutListYieldsExactlyTheOrderedParts(int seed) {
        Problem problem = Problems.random(seed, true, 3);
        Layout layout = solve(problem, SolverSettings.DEFAULT.withIterations(seed % 4 == 0 ? 7L : 1L));
        int[] obtained = new int[problem.pieces().size()];
        for (CuttingPlan.Entry entry : CuttingPlan.of(layout).entries()) {
            Sheet sheet = entry.pattern().sheet();
            for (int part : replay(layout, sheet, entry.plan())) {
                obtained[sheet.placements().get(part).piece()] +=
                        entry.pattern().count();
            }
        }
        layout.unplaced().forEach(unplaced -> obtained[unplaced.piece()] += unplaced.copies());
        assertEquals(
                problem.pieces().stream().map(Piece::quantity).toList(),
                Arrays.stream(obtained).boxed().toList());
    }

    /** Returns the parts that were taken off the bench, each when the list said that it was finished. */
    private List<Integer> replay(Layout layout, Sheet sheet, SheetPlan plan) {
        bench.clear();
        bench.add(Region.of(BigDecimal.ZERO, BigDecimal.ZERO, sheet.size()));
        List<Integer> parts = new ArrayList<>();
        for (Cut cut : plan.cuts()) {
            assertTrue(bench.remove(cut.panel()), () -> "no such panel: " + cut);
            saw(cut, layout.problem().gap());
            for (int part : cut.finished()) {
                Placement placement = sheet.placements().get(part);
                assertTrue(
                        bench.remove(Region.of(placement.x(), placement.y(), layout.sizeOf(placement))), cut::toString);
                parts.add(part);
            }
        }
        plan.offcuts().forEach(offcut -> assertTrue(bench.remove(offcut), offcut::toString));
        return parts;
    }

    private void saw(Cut cut, BigDecimal kerf) {
        Region panel = cut.panel();
        boolean vertical = cut.direction() == Direction.VERTICAL;
        BigDecimal low = vertical ? panel.left() : panel.bottom();
        BigDecimal high = vertical ? panel.right() : panel.top();
        boolean fenceAtLowEdge =
                low.equals(vertical ? cut.kept().left() : cut.kept().bottom());
        BigDecimal blade = fenceAtLowEdge
                ? low.add(cut.fence())
                : high.subtract(cut.fence()).subtract(kerf);
        assertTrue(cut.fence().signum() > 0, cut::toString);
        assertEquals(0, blade.compareTo(cut.position()), cut::toString);
        putDown(panel, vertical, low, blade);
        putDown(panel, vertical, blade.add(kerf), high);
    }

    private void putDown(Region panel, boolean vertical, BigDecimal low, BigDecimal high) {
        if (low.compareTo(high) < 0) {
            bench.add(
                    vertical
                            ? new Region(low, panel.bottom(), high, panel.top())
                            : new Region(panel.left(), low, panel.right(), high));
        }
    }
}
