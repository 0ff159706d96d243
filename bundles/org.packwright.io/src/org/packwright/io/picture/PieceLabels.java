package org.packwright.io.picture;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.model.Goal;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Size;

/** Words the label of each piece in a view: its number, name and size, or as much of that as there is room for. */
public final class PieceLabels {
    /** The least size of a number on paper. */
    static final double SMALLEST_LEGIBLE = 5;

    private static final Type EDGE = Type.BODY.resized(7);
    private static final double EDGE_BAND = 10;
    private static final double NARROWEST_WRAP = 50;
    private static final int MOST_LINES = 3;
    private static final double TURN_MARK = 6;
    private static final double ARTWORK_CORNER = 11;

    private final SheetView view;
    private final Measures measures;
    private final double smallestSize;

    /** Where the picture can be zoomed without end, the smallest size is 0 and every piece gets a label. */
    PieceLabels(SheetView view, double smallestSize) {
        this.view = view;
        this.measures = new Measures(view.layout().problem().unit());
        this.smallestSize = smallestSize;
    }

    /** What the piece goes by in drawings and lists alike. */
    static String number(int piece) {
        return Integer.toString(piece + 1);
    }

    /** Such as {@code 3. Door}. */
    public static String title(Layout layout, int piece) {
        String name = layout.problem().pieces().get(piece).name();
        return number(piece) + (name.isBlank() ? "" : ". " + name);
    }

    /** Nothing if not even the number fits. */
    List<Text> labelOf(Placement placement, Rectangle2D room) {
        if (Math.min(room.getWidth(), room.getHeight()) <= smallestSize) {
            return List.of();
        }
        Piece piece = view.layout().pieceOf(placement);
        String number = number(placement.piece());
        if (piece.artwork() != null) {
            return numberIn(cornerOf(room, number), number);
        }
        String title = title(view.layout(), placement.piece());
        return dimensioned(placement, room, title)
                .or(() -> Lettering.firstLegible(wordings(title, number, measures.numbers(piece.size()), room), room)
                        .map(lettering -> lettering.texts(Palette.TEXT)))
                .orElseGet(() -> numberIn(room, number));
    }

    /** What goes under the label. */
    List<Mark> shapesOf(Placement placement, Rectangle2D room) {
        List<Mark> shapes = new ArrayList<>();
        turnMarkOf(placement, room).ifPresent(shapes::add);
        if (view.layout().pieceOf(placement).artwork() != null) {
            // Artwork may be as dark as the number on it.
            for (Text number : labelOf(placement, room)) {
                shapes.add(new Mark.Fill(
                        Layer.LABELS, Tags.grown(number.bounds(), number.type().size() / 6), Palette.PAPER));
            }
        }
        return shapes;
    }

    /** A dark top right corner for a piece that is turned. */
    private Optional<Mark> turnMarkOf(Placement placement, Rectangle2D room) {
        double side = Math.min(TURN_MARK, Math.min(room.getWidth(), room.getHeight()) / 3.5);
        if (!placement.rotated() || side <= smallestSize / 4 || !view.showsAllOf(placement)) {
            return Optional.empty();
        }
        Path2D corner = new Path2D.Double();
        corner.moveTo(room.getMaxX() - side, room.getY());
        corner.lineTo(room.getMaxX(), room.getY());
        corner.lineTo(room.getMaxX(), room.getY() + side);
        corner.closePath();
        return Optional.of(new Mark.Fill(Layer.LABELS, corner, Palette.OUTLINE));
    }

    /** As on a cutting diagram: each length stands at its edge. */
    private Optional<List<Text>> dimensioned(Placement placement, Rectangle2D room, String title) {
        if (!(view.layout().problem().goal() instanceof Goal.Sheets) || !view.showsAllOf(placement)) {
            return Optional.empty();
        }
        Size size = view.layout().sizeOf(placement);
        Text top = Text.centred(
                Layer.LABELS,
                measures.number(size.width()),
                EDGE,
                room.getCenterX(),
                room.getY() + EDGE_BAND / 2,
                false);
        Text left = Text.centred(
                Layer.LABELS,
                measures.number(size.height()),
                EDGE,
                room.getX() + EDGE_BAND / 2,
                room.getCenterY(),
                true);
        if (top.bounds().getWidth() > room.getWidth() - 2 * EDGE_BAND
                || left.bounds().getHeight() > room.getHeight() - 4) {
            return Optional.empty();
        }
        Rectangle2D middle = Tags.grown(room, -EDGE_BAND);
        return Lettering.firstLegible(names(title, middle), middle)
                .map(name -> Stream.concat(name.texts(Palette.TEXT).stream(), Stream.of(top, left))
                        .toList());
    }

    /** From the fullest to the barest. */
    private static List<List<String>> wordings(String title, String number, String size, Rectangle2D room) {
        List<List<String>> wordings = new ArrayList<>();
        if (!title.equals(number)) {
            wordings.addAll(List.of(List.of(title, size), List.of(title + ": " + size)));
            names(title, room)
                    .forEach(name -> wordings.add(
                            Stream.concat(name.stream(), Stream.of(size)).toList()));
            wordings.addAll(names(title, room));
        }
        wordings.addAll(List.of(List.of(number, size), List.of(number + ": " + size)));
        return wordings;
    }

    /** The title whole, in two lines, and wrapped and shortened if the room is wide enough for that to read well. */
    private static List<List<String>> names(String title, Rectangle2D room) {
        return room.getWidth() < NARROWEST_WRAP
                ? List.of(List.of(title), halves(title))
                : List.of(List.of(title), halves(title), EDGE.wrap(title, room.getWidth() - EDGE.size(), MOST_LINES));
    }

    /** Breaks at the space nearest to the middle. */
    private static List<String> halves(String title) {
        int middle = title.length() / 2;
        int before = title.lastIndexOf(' ', middle);
        int after = title.indexOf(' ', middle);
        int space = after >= 0 && (before < 0 || after - middle < middle - before) ? after : before;
        return space < 0 ? List.of(title) : List.of(title.substring(0, space), title.substring(space + 1));
    }

    private List<Text> numberIn(Rectangle2D room, String number) {
        Lettering lettering = Lettering.fit(List.of(number), room);
        return lettering.size() >= smallestSize ? lettering.texts(Palette.TEXT) : List.of();
    }

    private static Rectangle2D cornerOf(Rectangle2D room, String number) {
        double width = ARTWORK_CORNER * (number.length() + 1) / 2;
        return room.createIntersection(new Rectangle2D.Double(room.getX(), room.getY(), width, ARTWORK_CORNER));
    }
}
