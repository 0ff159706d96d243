package org.packwright.ui.testing;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPart;
import org.packwright.ui.drawing.LayoutCanvas;

/** Finds pieces on a canvas, and points at them as a mouse would. */
public final class Canvases {
    private Canvases() {}

    public static List<LayoutCanvas> of(IWorkbenchPart part) {
        return Widgets.all(Widgets.of(part), LayoutCanvas.class);
    }

    /** The topmost of the leftmost pixels that show a piece. */
    public static Point cornerOf(LayoutCanvas canvas, int piece) {
        Point size = canvas.getSize();
        for (int x = 0; x < size.x; x++) {
            for (int y = 0; y < size.y; y++) {
                if (canvas.placementAt(x, y)
                        .filter(found -> found.piece() == piece)
                        .isPresent()) {
                    return new Point(x, y);
                }
            }
        }
        throw new AssertionError("Piece " + piece + " is not in sight");
    }

    public static void click(LayoutCanvas canvas, Point at) {
        send(canvas, SWT.MouseDown, at, 1);
        send(canvas, SWT.MouseUp, at, 1);
    }

    public static void drag(LayoutCanvas canvas, Point from, Point to) {
        send(canvas, SWT.MouseDown, from, 1);
        send(canvas, SWT.MouseMove, to, 0);
        send(canvas, SWT.MouseUp, to, 1);
    }

    public static void hover(LayoutCanvas canvas, Point at) {
        send(canvas, SWT.MouseMove, at, 0);
    }

    public static void wheel(LayoutCanvas canvas, Point at, int lines) {
        send(canvas, SWT.MouseVerticalWheel, at, lines);
    }

    private static void send(LayoutCanvas canvas, int type, Point at, int count) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = count;
        canvas.notifyListeners(type, event);
    }
}
