package org.packwright.ui.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.packwright.io.display.Palette;

/** Writes name and size on the copies that have room for them. */
record LabelPainter(Drawing drawing, SheetDrawing sheet, BitSet selected, Projection projection) {
    /** Text is slow to set, so a crowded view labels only its largest copies. */
    private static final int MOST_LABELS = 300;

    private record Room(int copy, Rectangle area) {}

    void paint(Graphics graphics, Rectangle visible) {
        Lettering lettering = new Lettering(graphics);
        for (Room room : rooms(visible, lettering.lineHeight())) {
            int piece = sheet.piece(room.copy());
            String name = drawing.layout().problem().label(piece).replaceAll("\\s+", " ");
            String size = drawing.measures()
                    .numbers(drawing.layout().problem().pieces().get(piece).size());
            graphics.setForegroundColor(Colours.swt(selected.get(piece) ? Palette.PAPER : Palette.TEXT));
            lettering.centreFirstThatFits(wordings(name, size), room.area());
        }
    }

    /** From the fullest to the barest. A name may break at the space nearest to its middle. */
    private static List<List<String>> wordings(String name, String size) {
        int middle = name.length() / 2;
        int before = name.lastIndexOf(' ', middle);
        int after = name.indexOf(' ', middle);
        int space = after < 0 || before >= 0 && middle - before <= after - middle ? before : after;
        if (space < 0) {
            return List.of(List.of(name, size), List.of(name));
        }
        String start = name.substring(0, space);
        String end = name.substring(space + 1);
        return List.of(List.of(name, size), List.of(start, end, size), List.of(name), List.of(start, end));
    }

    private List<Room> rooms(Rectangle visible, int lineHeight) {
        double shortest = lineHeight / projection.scale();
        List<Room> rooms = new ArrayList<>();
        for (int copy = 0; copy < sheet.copies(); copy++) {
            double left = sheet.left(copy);
            double bottom = sheet.bottom(copy);
            if (Math.min(sheet.right(copy) - left, sheet.top(copy) - bottom) >= shortest
                    && drawing.pictures().of(sheet.piece(copy)) == null) {
                Rectangle area = projection
                        .rectangle(left, bottom, sheet.right(copy), sheet.top(copy))
                        .intersect(visible);
                if (!area.isEmpty()) {
                    rooms.add(new Room(copy, area));
                }
            }
        }
        rooms.sort(Comparator.comparingInt(room -> -room.area().width * room.area().height));
        return rooms.subList(0, Math.min(MOST_LABELS, rooms.size()));
    }
}
