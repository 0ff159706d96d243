package org.packwright.io.drawing;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.packwright.io.BadFileException;
import org.packwright.io.reading.PieceList;
import org.packwright.io.reading.Reading;
import org.packwright.model.Artwork;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Rotation;
import org.packwright.model.text.Decimals;

/** Cuts a drawing into one piece for each shape or group at its top level. Layers are looked into. */
final class DrawingPieces {
    private static final int MAX_ARTWORK_CHARACTERS = 64 << 20;
    private static final int MAX_DECIMALS = 6;
    private static final Set<String> OF_THE_PAGE =
            Allowed.words("x y width height viewBox preserveAspectRatio overflow");

    private final Reading reading;
    private final Page page;
    private final References references;
    private final Geometry geometry;
    private final PieceList pieces;
    private long characters;

    private DrawingPieces(Element root, Reading reading) {
        this.reading = reading;
        this.page = Page.of(root, reading.options().unit());
        this.references = new References(root, reading.source());
        this.geometry = new Geometry(page);
        this.pieces = new PieceList(reading);
    }

    static PieceSet read(Reading reading) throws IOException, BadFileException {
        SvgParser.Document document = SvgParser.parse(reading.source());
        if (!document.plainStyles()) {
            reading.notice("Style rules that select by more than a tag, a class or an id were ignored.");
        }
        Element root = document.root();
        DrawingPieces drawing = new DrawingPieces(root, reading);
        drawing.references.count(root);
        drawing.page.resolvePercentages(root);
        Element top = root.with("g", root.children());
        top.attributes().keySet().removeAll(OF_THE_PAGE);
        drawing.addLayer(top, UnaryOperator.identity());
        return drawing.pieces.toSet(drawing.page.unit());
    }

    /** @param inherit wraps an element in the layers around this one, for their transforms and styles */
    private void addLayer(Element layer, UnaryOperator<Element> inherit) throws BadFileException {
        UnaryOperator<Element> inLayer = child -> inherit.apply(layer.with("g", List.of(child)));
        for (Element child : layer.children()) {
            if (child.isLayer()) {
                addLayer(child, inLayer);
            } else if (child.tag().equals("text")) {
                reading.noticeLine(child.line(), "Left out as text, which must be converted to paths");
            } else if (Allowed.SHAPES.contains(child.tag())) {
                try {
                    add(child, inLayer.apply(child));
                } catch (InvalidValueException e) {
                    reading.faults().add(child.line(), String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private void add(Element shape, Element inLayers) throws BadFileException {
        List<Element> definitions = references.definitionsFor(inLayers);
        List<Element> content = definitions.isEmpty()
                ? List.of(inLayers)
                : List.of(new Element("defs", 0).with("defs", definitions), inLayers);
        Rectangle2D box = geometry.boundsOf(content);
        BigDecimal width = box == null ? BigDecimal.ZERO : side(box.getMinX(), box.getMaxX(), page.scaleX());
        BigDecimal height = box == null ? BigDecimal.ZERO : side(box.getMinY(), box.getMaxY(), page.scaleY());
        if (box == null || width.signum() == 0 || height.signum() == 0) {
            reading.noticeLine(shape.line(), "Left out as hidden, invalid or without area");
            return;
        }
        String svg = artwork(content, box, references.usedBy(inLayers));
        characters += svg.length();
        if (characters > MAX_ARTWORK_CHARACTERS) {
            throw reading.faults()
                    .stop(
                            shape.line(),
                            "the pieces' drawings pass the limit of " + (MAX_ARTWORK_CHARACTERS >> 20) + " MB here");
        }
        String name = shape.text().isEmpty() ? shape.get("id") : shape.text();
        pieces.add(shape.line(), new Piece(name, width, height, 1, Rotation.AS_SET, "", new Artwork.Drawing(svg)));
    }

    /** The ids get a prefix from the content, so that pieces from any files can share one picture. */
    private static String artwork(List<Element> content, Rectangle2D box, Set<String> usedIds) {
        Element svg = new Element("svg", 0).with("svg", content);
        List<String> view = Stream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
                .map(value -> Decimals.format(new BigDecimal(value, MathContext.DECIMAL32)))
                .toList();
        svg.attributes().put("viewBox", String.join(" ", view));
        svg.attributes().put("preserveAspectRatio", "none");
        String prefix = usedIds.isEmpty()
                ? ""
                : "d" + Integer.toHexString(SvgText.of(svg).hashCode()) + "-";
        return SvgText.of(svg.withIds(prefix, usedIds));
    }

    /** JSVG computes in floats, so the digits that are noise at this distance from the origin are rounded off. */
    private static BigDecimal side(double from, double to, double scale) {
        double noise = 4.0 * Math.ulp((float) Math.max(Math.abs(from), Math.abs(to))) * scale;
        if (!Double.isFinite(noise + (to - from) * scale)) {
            throw new InvalidValueException("the shape", "is too large");
        }
        int decimals = (int) Math.min(MAX_DECIMALS, Math.floor(-Math.log10(noise)));
        return new BigDecimal((to - from) * scale).setScale(decimals, RoundingMode.HALF_UP);
    }
}
