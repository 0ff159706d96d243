package org.packwright.solver.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Layout;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

@Timeout(60)
class StopRulesTest {
    private static final Problem PROBLEM = Problem.of(RandomProblems.pieces(1, 60, 100, 999));
    private static final SolverSettings ENDLESS =
            SolverSettings.DEFAULT.withSeconds(3600.0).withThreads(2);

    @Test
    void eachLimitEndsTheSearchAndIsNamed() throws NoLayoutException {
        assertEquals(
                StopReason.TIME,
                Solver.solve(PROBLEM, ENDLESS.withSeconds(0.05)).provenance().stopReason());

        Provenance counted = Solver.solve(PROBLEM, ENDLESS.withIterations(5L)).provenance();
        assertEquals(StopReason.ITERATIONS, counted.stopReason());
        assertEquals(5, counted.iterations());

        Layout goodEnough = Solver.solve(PROBLEM, ENDLESS.withTarget(0.96));
        assertEquals(StopReason.TARGET, goodEnough.provenance().stopReason());
        assertTrue(goodEnough.efficiency() >= 0.96);
    }

    @Test
    void aSearchCancelledFromTheStartStillHasALayout() throws NoLayoutException {
        Layout layout = Solver.solve(PROBLEM, ENDLESS, new SolveMonitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertEquals(StopReason.CANCELLED, layout.provenance().stopReason());
        assertEquals(60, layout.sheets().get(0).placements().size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailingThreadEndsInTheBestLayoutAndItsCause(boolean counted) throws NoLayoutException {
        Thread caller = Thread.currentThread();
        SolveMonitor failsOnTheSecondThread = new SolveMonitor() {
            @Override
            public boolean isCancelled() {
                if (Thread.currentThread() != caller) {
                    throw new OutOfMemoryError();
                }
                return false;
            }
        };
        Layout layout =
                Solver.solve(PROBLEM, ENDLESS.withIterations(counted ? Long.MAX_VALUE : null), failsOnTheSecondThread);
        assertEquals(StopReason.FAULT, layout.provenance().stopReason());
        assertEquals(
                List.of("The search ran out of memory."), layout.provenance().remarks());
    }

    @Test
    void anUnknownAlgorithmIsRefusedWithTheChoices() {
        InvalidValueException error =
                assertThrows(InvalidValueException.class, () -> Solver.solve(PROBLEM, ENDLESS.withAlgorithm("magic")));
        assertTrue(error.getMessage().startsWith("algorithm must be one of auto, "), error::getMessage);
    }
}
