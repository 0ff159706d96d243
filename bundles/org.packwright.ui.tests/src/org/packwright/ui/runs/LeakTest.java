package org.packwright.ui.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.packwright.model.PieceSet;
import org.packwright.ui.Ids;
import org.packwright.ui.Samples;
import org.packwright.ui.drawing.LayoutCanvas;
import org.packwright.ui.testing.Canvases;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class LeakTest {
    private static final int RUNS = 50;

    private final Display display = Display.getCurrent();
    private final List<WeakReference<Object>> results = new ArrayList<>();
    private int paints;

    @Test
    void fiftyRunsLeaveNoThreadsResourcesOrLayouts() {
        IViewPart view = Ui.showView(Ids.LAYOUT_VIEW);
        LayoutCanvas canvas = Canvases.of(view).get(0);
        canvas.addPaintListener(event -> paints++);
        solveAndRemove(canvas);
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        int controls = controls();

        display.setTracking(true);
        List<String> resources;
        try {
            for (int run = 0; run < RUNS; run++) {
                solveAndRemove(canvas);
            }
            resources = resourcesOfOurMaking();
        } finally {
            display.setTracking(false);
        }

        assertEquals(List.of(), resources);
        assertEquals(controls, controls());
        // The platform's pool of job threads grows and shrinks by its own rules.
        Ui.waitUntil(
                "the solver's threads have ended",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .allMatch(thread -> threads.contains(thread) || isPlatforms(thread)));
        Ui.waitUntil("the layouts are collected", () -> {
            System.gc();
            return results.stream().allMatch(result -> result.get() == null);
        });
    }

    private void solveAndRemove(LayoutCanvas canvas) {
        PieceSet endless = Samples.endless();
        PieceSet set = new PieceSet(
                endless.problem().withPieces(endless.problem().pieces().subList(0, 16)),
                endless.settings().withIterations(1L).withThreads(2));
        Run run = Runs.get().start("set", set);
        Ui.waitForJobs();
        int before = paints;
        canvas.redraw();
        Ui.waitUntil("the layout is painted", () -> paints > before);
        results.add(new WeakReference<>(run.best().orElseThrow().layout()));
        Runs.get().remove(run);
    }

    private static boolean isPlatforms(Thread thread) {
        return thread.getClass().getName().startsWith("org.eclipse.");
    }

    private int controls() {
        return Widgets.all(Ui.page().getWorkbenchWindow().getShell(), Control.class)
                .size();
    }

    /** Where each live image, font or context was made, if painting a layout made it. Colours need no disposing. */
    private List<String> resourcesOfOurMaking() {
        return Stream.of(display.getDeviceData().errors)
                .flatMap(origin -> Stream.of(origin.getStackTrace())
                        .map(StackTraceElement::toString)
                        .takeWhile(frame -> !frame.contains("Color.") && !frame.contains("Icon.shared"))
                        .filter(frame -> frame.contains("org.packwright.ui.drawing."))
                        .limit(1))
                .toList();
    }
}
