package org.packwright.ui.drawing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.packwright.io.display.Palette;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.StopReason;
import org.packwright.model.cutting.SheetPlan;
import org.packwright.ui.Background;
import org.packwright.ui.Optionals;
import org.packwright.ui.PieceSelection;
import org.packwright.ui.SelectionLink;

/** Shows one drawing through a viewport, and keeps its selection in step with the rest of the workbench. */
public final class LayoutCanvas extends Canvas {
    private static final int FONT_POINTS = 8;

    private final Viewport viewport;
    private final Figure paper = new Figure();
    private @Nullable Scene scene;
    private BitSet selected = new BitSet();

    public LayoutCanvas(Composite parent, Viewport viewport) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.viewport = viewport;
        paper.setOpaque(true);
        paper.setBackgroundColor(Colours.swt(Palette.PAPER));
        FontDescriptor font = JFaceResources.getDefaultFontDescriptor();
        boolean mac = SWT.getPlatform().equals("cocoa");
        paper.setFont(JFaceResources.managerFor(this).create(font.setHeight(mac ? FONT_POINTS * 4 / 3 : FONT_POINTS)));
        new LightweightSystem(this).setContents(paper);
        viewport.add(this);
        addListener(SWT.Resize, event -> resizeScene());
        Gestures.install(this, viewport);
        SelectionLink.get().listen(this, this, selection -> highlight(selection.indicesIn(pieces())));
    }

    /** The scale at which a canvas of this size would show all of the drawing. */
    public static double scaleToFit(Drawing drawing, Point size) {
        return Scene.scaleToFit(drawing, new Rectangle(0, 0, size.x, size.y));
    }

    public Optional<Drawing> drawing() {
        return scene().map(Scene::drawing);
    }

    /** Shows a drawing, or none. */
    public void show(@Nullable Drawing drawing) {
        if (drawing == Optionals.orNull(drawing())) {
            return;
        }
        List<Piece> before = pieces();
        paper.removeAll();
        scene = drawing == null ? null : new Scene(drawing);
        scene().ifPresent(paper::add);
        resizeScene();
        // The layouts of one search share their list of pieces.
        highlight(pieces() == before ? selected : SelectionLink.get().current().indicesIn(pieces()));
        planCuts();
    }

    /** The indices of the highlighted pieces. */
    public BitSet selectedPieces() {
        return (BitSet) selected.clone();
    }

    public Optional<Placement> placementAt(int x, int y) {
        return scene().flatMap(shown -> shown.placementAt(x, y));
    }

    /** Selects the piece at a pixel, here and everywhere. To toggle is to keep the other selected pieces. */
    void pick(int x, int y, boolean toggle) {
        BitSet picked = toggle ? selectedPieces() : new BitSet();
        placementAt(x, y).ifPresent(placement -> picked.flip(placement.piece()));
        highlight(picked);
        SelectionLink.get().select(this, new PieceSelection(pieces(), picked));
    }

    Optional<Scene> scene() {
        return Optionals.of(scene);
    }

    void viewChanged() {
        scene().ifPresent(shown -> shown.project(viewport.projection()));
    }

    /** Works out the cuts in the background if they are wanted, though not for each passing layout of a search. */
    void planCuts() {
        Scene shown = scene;
        if (shown == null) {
            return;
        }
        shown.showPlans(List.of());
        Layout layout = shown.drawing().layout();
        boolean settled = layout.provenance().stopReason() != StopReason.RUNNING;
        if (viewport.areCutsShown() && settled && layout.problem().goal() instanceof Goal.Sheets) {
            Background.run(
                    "Planning the cuts",
                    () -> shown.drawing().sheets().stream()
                            .map(sheet -> SheetPlan.of(layout, sheet.sheet()))
                            .toList(),
                    plans -> {
                        if (!isDisposed() && viewport.areCutsShown()) {
                            shown.showPlans(plans);
                        }
                    });
        }
    }

    private void highlight(BitSet indices) {
        selected = indices;
        scene().ifPresent(shown -> shown.select(selected));
    }

    private List<Piece> pieces() {
        return drawing().map(shown -> shown.layout().problem().pieces()).orElse(List.of());
    }

    private void resizeScene() {
        scene().ifPresent(shown -> shown.setBounds(new Rectangle(getClientArea())));
        viewport.update();
    }
}
