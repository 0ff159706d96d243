package org.packwright.io.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;

/** Fits lines of text into a rectangle, level if that reads about as well, and otherwise upright. */
record Lettering(List<String> lines, Rectangle2D room, double size, boolean upright) {
    private static final double LARGEST_SIZE = 8.5;
    private static final double COMFORTABLE_SIZE = 6.5;
    /** Text that is large enough takes only this share of the size that would fit. */
    private static final double AIRY = 0.8;

    private static final double LINE_SPACING = 1.2;
    /** The space kept free at both ends of a line together, as a share of the size. */
    private static final double PADDING = 0.5;

    private static final Type UNIT = Type.BODY.resized(1);

    static Lettering fit(List<String> lines, Rectangle2D room) {
        double length = lines.stream().mapToDouble(UNIT::widthOf).max().orElseThrow() + PADDING;
        double depth = lines.size() * LINE_SPACING;
        double level = Math.min(room.getWidth() / length, room.getHeight() / depth);
        double upright = Math.min(room.getHeight() / length, room.getWidth() / depth);
        boolean turn = level < COMFORTABLE_SIZE && upright > level * 1.2;
        double tight = turn ? upright : level;
        double size = Math.min(tight, Math.max(COMFORTABLE_SIZE, tight * AIRY));
        return new Lettering(lines, room, Math.min(LARGEST_SIZE, size), turn);
    }

    /** The first of the wordings that can be read at ease. */
    static Optional<Lettering> firstLegible(List<List<String>> wordings, Rectangle2D room) {
        return wordings.stream()
                .map(lines -> fit(lines, room))
                .filter(lettering -> lettering.size() >= COMFORTABLE_SIZE)
                .findFirst();
    }

    List<Text> texts(int colour) {
        Type type = new Type(size, colour, false);
        List<Text> texts = new ArrayList<>();
        for (String line : lines) {
            double offset = (texts.size() - (lines.size() - 1) / 2.0) * size * LINE_SPACING;
            double x = room.getCenterX() + (upright ? offset : 0);
            double y = room.getCenterY() + (upright ? 0 : offset);
            texts.add(Text.centred(Layer.LABELS, line, type, x, y, upright));
        }
        return texts;
    }
}
