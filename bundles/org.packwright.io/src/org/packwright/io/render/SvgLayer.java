package org.packwright.io.render;

import java.awt.Shape;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.packwright.io.display.Markup;
import org.packwright.io.display.Measures;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Canvas;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.io.picture.PieceLabels;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;

/** Writes the marks of one layer as a group that drawing programs can hide or delete. */
final class SvgLayer implements Canvas {
    /** Browsers distort very small and very large fonts, so all text has this size and is scaled. */
    private static final int FONT_SIZE = 10;

    private static final MathContext FACTOR = new MathContext(4);

    private final Writer out;
    private final TrueSize trueSize;
    private final Layer layer;
    private final SvgArtwork artwork = new SvgArtwork();
    private String groupToOpen = "";
    private boolean groupOpen;

    SvgLayer(Writer out, TrueSize trueSize, Layer layer) {
        this.out = out;
        this.trueSize = trueSize;
        this.layer = layer;
    }

    void write(Page page) throws IOException {
        String name = layer.name().toLowerCase(Locale.ROOT);
        out.write("<g id=\"" + name + "\" inkscape:groupmode=\"layer\" inkscape:label=\"" + name + "\"");
        if (layer == Layer.LABELS || layer == Layer.NOTES) {
            out.write(
                    " font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" font-size=\"" + FONT_SIZE + "\"");
        }
        // Labels let the pointer through to the tooltips of the pieces.
        out.write(layer == Layer.LABELS ? " pointer-events=\"none\">\n" : ">\n");
        page.paintOn(this);
        closeGroup();
        out.write("</g>\n");
    }

    @Override
    public void origin(double x, double y) throws IOException {
        closeGroup();
        groupToOpen = "<g transform=\"translate(" + pair(trueSize.origin(x), trueSize.origin(y)) + ")\">\n";
    }

    @Override
    public void fill(Mark.Fill fill) throws IOException {
        if (fill.layer() == layer) {
            element("<path d=\"" + path(fill.shape()) + "\" fill=\"" + Markup.colour(fill.colour()) + "\"/>");
        }
    }

    @Override
    public void stroke(Mark.Stroke stroke) throws IOException {
        if (stroke.layer() == layer) {
            element("<path d=\"" + path(stroke.shape()) + "\" fill=\"none\"" + pen(stroke.colour(), stroke.width())
                    + "/>");
        }
    }

    @Override
    public void text(Text text) throws IOException {
        if (text.layer() != layer) {
            return;
        }
        Type type = text.type();
        element("<text transform=\"translate(" + point(text.x(), text.y(), TrueSize.toleranceFor(type.size()))
                + ") scale(" + factor(type.size() / FONT_SIZE) + (text.upright() ? ") rotate(-90)\"" : ")\"")
                + (text.anchor() == Text.Anchor.START
                        ? ""
                        : " text-anchor=\"" + text.anchor().name().toLowerCase(Locale.ROOT) + "\"")
                + (type.bold() ? " font-weight=\"bold\"" : "")
                + " fill=\"" + Markup.colour(type.colour()) + "\">" + Markup.escape(text.content()) + "</text>");
    }

    @Override
    public void sheet(SheetView view) throws IOException {
        if (layer == Layer.SHEETS) {
            element("<rect " + extent(view.sheet().size()) + " fill=\"" + Markup.colour(Palette.WASTE) + "\""
                    + pen(Palette.OUTLINE, 2 * SheetView.OUTLINE_WIDTH) + "/>");
        } else if (layer == Layer.PIECES) {
            for (Placement placement : view.sheet().placements()) {
                piece(view, placement);
            }
        }
    }

    private void piece(SheetView view, Placement placement) throws IOException {
        Layout layout = view.layout();
        Piece piece = layout.pieceOf(placement);
        Size size = layout.sizeOf(placement);
        BigDecimal top = view.sheet().size().height().subtract(placement.y()).subtract(size.height());
        Optional<String> picture = artwork.markupOf(placement.piece(), piece);
        // A cutter follows every line, so a piece that has a shape of its own gets no outline.
        String paint = picture.isPresent()
                ? " fill=\"none\" pointer-events=\"all\""
                : " fill=\"" + Markup.colour(Palette.colourOf(piece)) + "\""
                        + pen(Palette.OUTLINE, SheetView.outlineWidth(view.onPage(view.areaOf(placement))));
        if (picture.isPresent()) {
            String place = placement.rotated()
                    ? pair(placement.x().add(size.width()), top) + ") rotate(90)"
                    : pair(placement.x(), top) + ")";
            element("<g transform=\"translate(" + place + "\">" + picture.get() + "</g>");
        }
        element("<rect x=\"" + Decimals.format(placement.x()) + "\" y=\"" + Decimals.format(top) + "\" " + extent(size)
                + paint + "><title>" + Markup.escape(tooltip(layout, placement)) + "</title></rect>");
    }

    private static String tooltip(Layout layout, Placement placement) {
        Measures measures = new Measures(layout.problem().unit());
        return Text.printable(PieceLabels.title(layout, placement.piece())) + ": "
                + measures.size(layout.pieceOf(placement).size()) + " at " + measures.number(placement.x()) + ", "
                + measures.number(placement.y()) + (placement.rotated() ? ", turned" : "");
    }

    private void element(String markup) throws IOException {
        if (!groupOpen) {
            out.write(groupToOpen);
            groupOpen = true;
        }
        out.write(markup);
        out.write('\n');
    }

    private void closeGroup() throws IOException {
        if (groupOpen) {
            out.write("</g>\n");
            groupOpen = false;
        }
    }

    private String path(Shape shape) {
        double tolerance = TrueSize.toleranceFor(shape);
        return Outline.of(shape).stream()
                .map(outline -> outline.points().stream()
                        .map(point -> point(point.getX(), point.getY(), tolerance))
                        .collect(Collectors.joining("L", "M", outline.closed() ? "Z" : "")))
                .collect(Collectors.joining());
    }

    private String pen(int colour, double width) {
        return " stroke=\"" + Markup.colour(colour) + "\" stroke-width=\"" + factor(width) + "\"";
    }

    private String point(double x, double y, double tolerance) {
        return pair(trueSize.length(x, tolerance), trueSize.length(y, tolerance));
    }

    private String factor(double points) {
        return Decimals.format(BigDecimal.valueOf(points / trueSize.scale()).round(FACTOR));
    }

    private static String pair(BigDecimal x, BigDecimal y) {
        return Decimals.format(x) + " " + Decimals.format(y);
    }

    static String extent(Size size) {
        return "width=\"" + Decimals.format(size.width()) + "\" height=\"" + Decimals.format(size.height()) + "\"";
    }
}
