package org.packwright.ui.drawing;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys on a canvas: the wheel zooms, a drag pans, a click selects, a double click fits. */
final class Gestures {
    private static final int SHORTEST_DRAG = 4;
    private static final int KEY_PAN = 48;
    private static final double LINES_PER_NOTCH = 3;

    private final LayoutCanvas canvas;
    private final Viewport viewport;
    private @Nullable Point grip;
    private boolean dragged;

    private Gestures(LayoutCanvas canvas, Viewport viewport) {
        this.canvas = canvas;
        this.viewport = viewport;
    }

    static void install(LayoutCanvas canvas, Viewport viewport) {
        Gestures gestures = new Gestures(canvas, viewport);
        canvas.addListener(SWT.MouseDown, gestures::press);
        canvas.addListener(SWT.MouseMove, gestures::move);
        canvas.addListener(SWT.MouseUp, gestures::release);
        canvas.addListener(SWT.MouseDoubleClick, gestures::doubleClick);
        canvas.addListener(SWT.MouseVerticalWheel, gestures::wheel);
        canvas.addListener(SWT.KeyDown, gestures::key);
        // Draw2D lets the arrow keys move the focus away.
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit &=
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    }

    private void press(Event event) {
        canvas.setFocus();
        grip = event.button <= 2 ? new Point(event.x, event.y) : null;
        dragged = false;
    }

    private void move(Event event) {
        Point from = grip;
        if (from == null) {
            describe(event);
        } else if (dragged || Math.hypot(event.x - from.x, event.y - from.y) >= SHORTEST_DRAG) {
            dragged = true;
            grip = new Point(event.x, event.y);
            canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            viewport.pan(event.x - from.x, event.y - from.y);
        }
    }

    private void release(Event event) {
        if (grip != null && !dragged && event.button == 1) {
            canvas.pick(event.x, event.y, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
        }
        grip = null;
        canvas.setCursor(null);
    }

    /** Goes from all sheets to the one under the pointer, and from anywhere else back to all. */
    private void doubleClick(Event event) {
        // The release that follows is no click: another piece now lies under the pointer.
        grip = null;
        canvas.scene()
                .filter(scene -> viewport.isFitted() && scene.drawing().sheets().size() > 1)
                .flatMap(scene -> scene.sheetAt(event.x, event.y))
                .ifPresentOrElse(viewport::zoomTo, viewport::fit);
    }

    private void wheel(Event event) {
        viewport.zoom(Math.pow(Viewport.ZOOM_STEP, event.count / LINES_PER_NOTCH), event.x, event.y);
        event.doit = false;
    }

    private void key(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> viewport.zoom(Viewport.ZOOM_STEP);
            case '-' -> viewport.zoom(1 / Viewport.ZOOM_STEP);
            case '0', SWT.HOME -> viewport.fit();
            case SWT.ARROW_LEFT -> viewport.pan(KEY_PAN, 0);
            case SWT.ARROW_RIGHT -> viewport.pan(-KEY_PAN, 0);
            case SWT.ARROW_UP -> viewport.pan(0, KEY_PAN);
            case SWT.ARROW_DOWN -> viewport.pan(0, -KEY_PAN);
            default -> event.doit = true;
        }
    }

    private void describe(Event event) {
        String tooltip = canvas.placementAt(event.x, event.y)
                .map(placement -> Captions.tooltip(canvas.drawing().orElseThrow(), placement))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null);
        if (!Objects.equals(tooltip, canvas.getToolTipText())) {
            canvas.setToolTipText(tooltip);
        }
    }
}
