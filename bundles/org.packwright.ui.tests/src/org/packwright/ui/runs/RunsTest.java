package org.packwright.ui.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.LayoutChecker;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Ids;
import org.packwright.ui.Samples;
import org.packwright.ui.drawing.Drawing;
import org.packwright.ui.drawing.LayoutCanvas;
import org.packwright.ui.testing.Canvases;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class RunsTest {
    private final Runs runs = Runs.get();
    private IViewPart layoutView;
    private IViewPart runsView;

    @BeforeEach
    void showViews() {
        layoutView = Ui.showView(Ids.LAYOUT_VIEW);
        runsView = Ui.showView(Ids.RUNS_VIEW);
    }

    @Test
    void theViewFollowsARunLiveAndStopKeepsTheBest() {
        Run run = runs.start("endless.txt", Samples.endless());
        Ui.waitUntil("a layout is shown", () -> canvas().drawing().isPresent());

        double live = shown().efficiency();
        assertEquals(List.of("running"), column("State"));
        assertTrue(Widgets.text(Widgets.of(layoutView)).contains("running"));
        assertFalse(Ui.isEnabled(Ids.SAVE_LAYOUT));

        Ui.execute(Ids.STOP);
        Ui.waitForJobs();

        Layout result = CurrentLayout.of(Ui.page()).orElseThrow().layout();
        assertEquals(List.of("stopped"), column("State"));
        assertEquals(List.of(), LayoutChecker.faults(result));
        assertTrue(result.efficiency() >= live);
        assertSame(run.best().orElseThrow(), shown());
        assertTrue(Ui.isEnabled(Ids.SAVE_LAYOUT));
        assertFalse(Ui.isEnabled(Ids.STOP));
    }

    @Test
    void runsQueueAndEachCanBeStopped() {
        Run first = runs.start("first", Samples.endless());
        runs.start("second", Samples.endless());
        Run third = runs.start("third", Samples.quick());
        Ui.waitUntil("the first has a layout", () -> first.best().isPresent());
        assertEquals(List.of("running", "queued", "queued"), column("State"));

        Widgets.select(table(), 1);
        Widgets.runAction(runsView, "Stop");
        Ui.waitUntil("the second is stopped", () -> column("State").get(1).equals("stopped"));
        assertEquals(Run.State.QUEUED, third.state());
        Ui.execute(Ids.STOP);
        Ui.waitForJobs();

        assertEquals("", column("Efficiency").get(1));
        assertEquals("100.00 %", column("Efficiency").get(2));
        assertSame(third.best().orElseThrow(), shown());
    }

    @Test
    void theViewShowsTheSelectedRunWhichCanBeRepeatedAndRemoved() {
        Run first = runs.start("first", Samples.quick());
        runs.start("second", Samples.quick());
        Ui.waitForJobs();

        Widgets.select(table(), 0);
        assertSame(first.best().orElseThrow(), shown());
        Widgets.runAction(runsView, "Run Again");
        Ui.waitForJobs();
        assertEquals(List.of("first", "second", "first"), column("Set"));

        Widgets.select(table(), 0, 2);
        Widgets.runAction(runsView, "Remove");
        assertEquals(List.of("second"), column("Set"));
        assertSame(runs.all().get(0).best().orElseThrow(), shown());
    }

    @Test
    void aPieceThatCannotFitIsNamed() {
        Problem problem =
                Problem.of(List.of(Piece.of(20, 20).withName("lid"))).withGoal(new Goal.Strip(BigDecimal.TEN));
        runs.start("narrow", PieceSet.of(problem));
        Ui.waitForJobs();

        assertEquals(List.of("no layout"), column("State"));
        assertTrue(Widgets.text(Widgets.of(layoutView)).contains("lid"));
    }

    @Test
    void aRunOutlivesItsViews() {
        Run run = runs.start("endless", Samples.endless());
        Ui.waitUntil("a layout is shown", () -> canvas().drawing().isPresent());

        Ui.page().hideView(layoutView);
        Ui.page().hideView(runsView);
        double closedAt = run.seconds();
        Ui.waitUntil("the run reports again", () -> run.seconds() > closedAt);
        showViews();

        assertEquals(List.of("running"), column("State"));
        assertSame(run.best().orElseThrow(), shown());
    }

    private Drawing shown() {
        return canvas().drawing().orElseThrow();
    }

    private LayoutCanvas canvas() {
        return Canvases.of(layoutView).get(0);
    }

    private Table table() {
        return Widgets.first(Widgets.of(runsView), Table.class);
    }

    private List<String> column(String heading) {
        return Widgets.column(table(), heading);
    }
}
