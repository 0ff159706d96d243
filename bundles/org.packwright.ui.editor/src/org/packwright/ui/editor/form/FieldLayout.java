package org.packwright.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Text;

/**
 * Flows fields into as many equal columns as there is room for, each label above its input. A field spans several
 * columns, check boxes stay together, and errors stand under the line of their field.
 */
final class FieldLayout extends Layout {
    private static final int MARGIN = 8;
    private static final int GAP = 8;
    private static final int LINE_GAP = 4;
    private static final int LEAST_COLUMN = 38;
    private static final int LEAST_TEXT = 2 * LEAST_COLUMN + GAP;
    private static final int PREFERRED_COLUMNS = 13;

    private record Slot(FieldControl field, int x, int width) {}

    private final List<FieldControl> fields;

    FieldLayout(List<FieldControl> fields) {
        this.fields = fields;
    }

    @Override
    @NonNullByDefault({})
    protected Point computeSize(Composite form, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? PREFERRED_COLUMNS * (LEAST_COLUMN + GAP) - GAP + 2 * MARGIN : widthHint;
        return new Point(width, arrange(width, (control, bounds) -> {}));
    }

    @Override
    @NonNullByDefault({})
    protected void layout(Composite form, boolean flush) {
        arrange(form.getClientArea().width, Control::setBounds);
    }

    /** Returns the height needed. */
    private int arrange(int formWidth, BiConsumer<Control, Rectangle> place) {
        int width = Math.max(LEAST_COLUMN, formWidth - 2 * MARGIN);
        int top = MARGIN - LINE_GAP;
        for (List<Slot> line : lines(width)) {
            top = placeSideBySide(line, FieldControl::label, top + LINE_GAP, place);
            top = placeSideBySide(line, FieldControl::input, top + 1, place);
            for (Slot slot : line) {
                if (slot.field().hasError()) {
                    int height = slot.field().message().computeSize(width, SWT.DEFAULT).y;
                    place.accept(slot.field().message(), new Rectangle(MARGIN, top + 2, width, height));
                    top += height + 2;
                }
            }
        }
        return top + MARGIN;
    }

    private static int placeSideBySide(
            List<Slot> line, Function<FieldControl, Control> part, int top, BiConsumer<Control, Rectangle> place) {
        List<Slot> shown = line.stream()
                .filter(slot -> part.apply(slot.field()).getVisible())
                .toList();
        int height = shown.stream()
                .mapToInt(slot -> natural(part.apply(slot.field())).y)
                .max()
                .orElse(0);
        for (Slot slot : shown) {
            Control control = part.apply(slot.field());
            int own = slot.field().isFlag() ? natural(control).y : height;
            place.accept(control, new Rectangle(MARGIN + slot.x(), top + (height - own) / 2, slot.width(), own));
        }
        return top + height;
    }

    private List<List<Slot>> lines(int width) {
        int pitch = (width + GAP) / ((width + GAP) / (LEAST_COLUMN + GAP));
        List<FieldControl> shown = fields.stream().filter(FieldControl::applies).toList();
        List<List<Slot>> lines = new ArrayList<>();
        int left = 0;
        for (int index = 0; index < shown.size(); index++) {
            FieldControl field = shown.get(index);
            int taken = Math.min(width + GAP, takenWidth(field, pitch));
            boolean leadsFlags =
                    field.isFlag() && index > 0 && !shown.get(index - 1).isFlag();
            int together = leadsFlags
                    ? shown.stream()
                            .skip(index)
                            .takeWhile(FieldControl::isFlag)
                            .mapToInt(flag -> takenWidth(flag, pitch))
                            .sum()
                    : taken;
            if (lines.isEmpty() || left + together > width + GAP) {
                lines.add(new ArrayList<>());
                left = 0;
            }
            lines.get(lines.size() - 1).add(new Slot(field, left, taken - GAP));
            left += taken;
        }
        return lines;
    }

    /** With the gap after it. */
    private static int takenWidth(FieldControl field, int pitch) {
        int input = field.input() instanceof Text ? LEAST_TEXT : natural(field.input()).x;
        int needed = Math.max(input, natural(field.label()).x) + GAP;
        return field.isFlag() ? needed + GAP : (needed + pitch - 1) / pitch * pitch;
    }

    private static Point natural(Control control) {
        return control.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    }
}
