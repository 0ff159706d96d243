package org.packwright.ui.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.ui.Samples.at;
import static org.packwright.ui.Samples.size;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.io.LayoutFiles;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.SolverSettings;
import org.packwright.model.StopReason;
import org.packwright.ui.CurrentLayout;
import org.packwright.ui.Editors;
import org.packwright.ui.Ids;
import org.packwright.ui.Samples;
import org.packwright.ui.drawing.LayoutCanvas;
import org.packwright.ui.runs.Runs;
import org.packwright.ui.testing.Canvases;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class CompareTest {
    private static final Piece DOOR = Piece.of(6, 4).withName("door");
    private static final Piece SHELF = Piece.of(4, 2).withName("shelf");

    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        view().remove(view().entries());
    }

    @Test
    void tabulatesThreeSavedLayoutsAndMarksTheBest() throws IOException {
        openThree();

        assertEquals(Ids.COMPARE_PERSPECTIVE, Ui.page().getPerspective().getId());
        assertEquals(List.of("loose.pwlayout", "tight.pwlayout", "plain.txt"), column("Layout"));
        assertEquals(List.of("80.00 %", "100.00 %", "40.00 %"), column("Efficiency"));
        assertEquals(List.of("10 × 4", "8 × 4", "10 × 8"), column("Size"));
        assertEquals(List.of("8", "0", "48"), column("Waste"));
        assertEquals(List.of("", "auto", ""), column("Algorithm"));
        assertEquals(List.of("", "rotate, time 2", ""), column("Settings"));
        assertEquals(List.of("", "7", ""), column("Seed"));
        assertEquals("1.50 s", column("Time").get(1));
        assertEquals(
                List.of(false, true, false),
                Stream.of(table().getItems())
                        .map(row -> row.getImage(0) != null)
                        .toList());
        assertEquals("tight.pwlayout", CurrentLayout.of(Ui.page()).orElseThrow().name());
    }

    @Test
    void scaleZoomPanAndSelectionAreShared() throws IOException {
        openThree();
        List<LayoutCanvas> canvases = Canvases.of(view());
        Point door = Canvases.cornerOf(canvases.get(0), 0);
        assertEquals(List.of(door), doorCorners());

        Canvases.click(canvases.get(1), Canvases.cornerOf(canvases.get(1), 1));
        Canvases.wheel(canvases.get(2), new Point(0, 0), -3);
        Canvases.drag(canvases.get(0), new Point(50, 50), new Point(70, 60));

        assertEquals(
                List.of("{1}", "{1}", "{1}"),
                canvases.stream()
                        .map(canvas -> canvas.selectedPieces().toString())
                        .toList());
        assertEquals(1, doorCorners().size());
        assertNotEquals(List.of(door), doorCorners());
    }

    @Test
    void reportsEveryDamagedFileAndKeepsTheSoundOne() throws IOException {
        Path sound = save("sound.pwlayout", Samples.row(size(10, 4), DOOR, SHELF));
        Path overlapping = Files.writeString(folder.resolve("overlapping.txt"), "0 0 6 4\n5 0 4 2\n# efficiency 0.9\n");
        Path cut = Files.writeString(
                folder.resolve("cut.pwlayout"), Files.readString(sound).substring(0, 60));

        String message = Dialogs.answer("OK", () -> Editors.openFiles(Ui.page(), List.of(overlapping, sound, cut)));

        assertTrue(message.matches("(?s).*overlapping.txt.*overlaps.*cut.pwlayout.*"), message);
        assertEquals(List.of("sound.pwlayout"), column("Layout"));
    }

    @Test
    void takesRunsAndLetsThemGo() {
        Runs.get().start("a.txt", Samples.quick());
        Runs.get().start("b.txt", Samples.quick());
        Ui.waitForJobs();
        IViewPart runsView = Ui.showView(Ids.RUNS_VIEW);
        Widgets.select(Widgets.first(Widgets.of(runsView), Table.class), 0, 1);

        Widgets.runAction(runsView, "Compare");
        assertEquals(2, Canvases.of(view()).size());

        Widgets.select(table(), 0);
        Widgets.runAction(view(), "Remove");
        assertEquals(1, Canvases.of(view()).size());
        assertTrue(column("Layout").get(0).startsWith("b run "));
    }

    private void openThree() throws IOException {
        Problem problem = Problem.of(List.of(DOOR, SHELF)).withRotate(true);
        SolverSettings settings = SolverSettings.DEFAULT.withSeed(7).withSeconds(2.0);
        Layout tight = Samples.inBox(problem, size(8, 4), List.of(at(0, 0, 0, false), at(1, 6, 0, true)))
                .withProvenance(new Provenance(settings, 1.5, 10, StopReason.OPTIMAL, 1, List.of()));
        Layout plain = Samples.inBox(problem, size(10, 8), List.of(at(0, 0, 0, false), at(1, 8, 4, true)));
        Editors.openFiles(
                Ui.page(),
                List.of(
                        save("loose.pwlayout", Samples.row(size(10, 4), DOOR, SHELF)),
                        save("tight.pwlayout", tight),
                        save("plain.txt", plain)));
        Ui.waitForJobs();
    }

    /** The door lies at the origin of every layout. */
    private List<Point> doorCorners() {
        return Canvases.of(view()).stream()
                .map(canvas -> Canvases.cornerOf(canvas, 0))
                .distinct()
                .toList();
    }

    private Path save(String name, Layout layout) throws IOException {
        Path file = folder.resolve(name);
        LayoutFiles.write(layout, file);
        return file;
    }

    private static CompareView view() {
        return (CompareView) Ui.page().findView(Ids.COMPARE_VIEW);
    }

    private static Table table() {
        return Widgets.first(Widgets.of(view()), Table.class);
    }

    private static List<String> column(String heading) {
        return Widgets.column(table(), heading);
    }
}
