package org.packwright.io.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.packwright.io.page.Canvas;
import org.packwright.io.page.Layer;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.SheetView;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.io.picture.Poster;
import org.packwright.model.Layout;
import org.packwright.model.Placement;
import org.packwright.model.Size;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;

/**
 * Writes a layout as DXF at true size, with the first sheet's bottom left corner at the origin. It uses release 12,
 * which every CAD and CAM program reads.
 */
public final class DxfWriter implements Canvas {
    /** AutoCAD's colour numbers for grey and for black or white, whichever shows. */
    private static final int GREY = 8;

    private static final int FOREGROUND = 7;

    private final Writer out;
    private final TrueSize trueSize;
    /** Where on the page the drawing's origin lies, in units of length. */
    private BigDecimal zeroX = BigDecimal.ZERO;

    private BigDecimal zeroY = BigDecimal.ZERO;
    /** Where in the drawing the current panel's origin lies. */
    private BigDecimal panelX = BigDecimal.ZERO;

    private BigDecimal panelY = BigDecimal.ZERO;

    private record Vertex(BigDecimal x, BigDecimal y) {}

    private DxfWriter(Writer out, TrueSize trueSize) {
        this.out = out;
        this.trueSize = trueSize;
    }

    public static void write(Layout layout, OutputStream stream) throws IOException {
        Poster poster = Poster.zoomable(layout);
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        DxfWriter dxf = new DxfWriter(out, new TrueSize(poster.scale()));
        dxf.findZero(poster.page());
        dxf.header(poster.page(), layout.problem().unit());
        dxf.tables();
        dxf.tag(0, "SECTION").tag(2, "ENTITIES");
        poster.page().paintOn(dxf);
        dxf.tag(0, "ENDSEC").tag(0, "EOF");
        out.flush();
    }

    @Override
    public void origin(double x, double y) {
        panelX = trueSize.origin(x).subtract(zeroX);
        panelY = zeroY.subtract(trueSize.origin(y));
    }

    @Override
    public void fill(Mark.Fill fill) throws IOException {
        outline(fill.layer(), fill.shape());
    }

    @Override
    public void stroke(Mark.Stroke stroke) throws IOException {
        outline(stroke.layer(), stroke.shape());
    }

    @Override
    public void text(Text text) throws IOException {
        double tolerance = TrueSize.toleranceFor(text.type().size());
        Vertex anchor = vertex(text.x(), text.y(), tolerance);
        Rectangle2D bounds = text.bounds();
        tag(0, "TEXT").tag(8, text.layer().name());
        // Programs that ignore the alignment start the text at the first point.
        point(10, vertex(text.upright() ? text.x() : bounds.getX(), bounds.getMaxY(), tolerance));
        tag(40, Decimals.format(trueSize.length(text.type().size() * Type.CAP_HEIGHT, tolerance)));
        tag(1, escape(text.content()))
                .tag(50, text.upright() ? 90 : 0)
                .tag(72, text.anchor().ordinal());
        point(11, anchor);
    }

    @Override
    public void sheet(SheetView view) throws IOException {
        BigDecimal bottom = panelY.subtract(view.sheet().size().height());
        rectangle(Layer.SHEETS, panelX, bottom, view.sheet().size());
        for (Placement placement : view.sheet().placements()) {
            rectangle(
                    Layer.PIECES,
                    panelX.add(placement.x()),
                    bottom.add(placement.y()),
                    view.layout().sizeOf(placement));
        }
    }

    private void findZero(Page page) {
        for (Page.Placed placed : page.panels()) {
            if (placed.panel().marks().get(0) instanceof SheetView first) {
                zeroX = trueSize.origin(placed.x());
                zeroY = trueSize.origin(placed.y()).add(first.sheet().size().height());
                return;
            }
        }
    }

    private void header(Page page, Unit unit) throws IOException {
        int unitCode = switch (unit) {
            case NONE, PIXEL -> 0;
            case INCH -> 1;
            case FOOT -> 2;
            case MILLIMETRE -> 4;
            case CENTIMETRE -> 5;
            case METRE -> 6;
        };
        origin(0, 0);
        tag(0, "SECTION").tag(2, "HEADER").tag(9, "$ACADVER").tag(1, "AC1009");
        tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252").tag(9, "$INSUNITS").tag(70, unitCode);
        tag(9, "$EXTMIN").point(10, vertex(0, page.height(), 1));
        tag(9, "$EXTMAX").point(10, vertex(page.width(), 0, 1));
        tag(0, "ENDSEC");
    }

    private void tables() throws IOException {
        tag(0, "SECTION").tag(2, "TABLES").tag(0, "TABLE").tag(2, "LTYPE").tag(70, 1);
        tag(0, "LTYPE")
                .tag(2, "CONTINUOUS")
                .tag(70, 0)
                .tag(3, "Solid line")
                .tag(72, 'A')
                .tag(73, 0)
                .tag(40, 0);
        tag(0, "ENDTAB").tag(0, "TABLE").tag(2, "LAYER").tag(70, Layer.values().length);
        for (Layer layer : Layer.values()) {
            tag(0, "LAYER").tag(2, layer.name()).tag(70, 0);
            tag(62, layer == Layer.PIECES ? FOREGROUND : GREY).tag(6, "CONTINUOUS");
        }
        tag(0, "ENDTAB").tag(0, "TABLE").tag(2, "STYLE").tag(70, 1);
        tag(0, "STYLE")
                .tag(2, "STANDARD")
                .tag(70, 0)
                .tag(40, 0)
                .tag(41, 1)
                .tag(50, 0)
                .tag(71, 0)
                .tag(42, 1);
        tag(3, "arial.ttf").tag(4, "").tag(0, "ENDTAB").tag(0, "ENDSEC");
    }

    private void rectangle(Layer layer, BigDecimal left, BigDecimal bottom, Size size) throws IOException {
        BigDecimal right = left.add(size.width());
        BigDecimal top = bottom.add(size.height());
        polyline(
                layer,
                List.of(
                        new Vertex(left, bottom),
                        new Vertex(right, bottom),
                        new Vertex(right, top),
                        new Vertex(left, top)),
                true);
    }

    private void outline(Layer layer, Shape shape) throws IOException {
        double tolerance = TrueSize.toleranceFor(shape);
        for (Outline outline : Outline.of(shape)) {
            List<Vertex> vertices = outline.points().stream()
                    .map(point -> vertex(point.getX(), point.getY(), tolerance))
                    .toList();
            polyline(layer, vertices, outline.closed());
        }
    }

    private void polyline(Layer layer, List<Vertex> vertices, boolean closed) throws IOException {
        tag(0, "POLYLINE").tag(8, layer.name()).tag(66, 1).tag(10, 0).tag(20, 0).tag(70, closed ? 1 : 0);
        for (Vertex vertex : vertices) {
            tag(0, "VERTEX").tag(8, layer.name()).point(10, vertex);
        }
        tag(0, "SEQEND").tag(8, layer.name());
    }

    private Vertex vertex(double x, double y, double tolerance) {
        return new Vertex(panelX.add(trueSize.length(x, tolerance)), panelY.subtract(trueSize.length(y, tolerance)));
    }

    private void point(int codeOfX, Vertex vertex) throws IOException {
        tag(codeOfX, Decimals.format(vertex.x())).tag(codeOfX + 10, Decimals.format(vertex.y()));
    }

    private DxfWriter tag(int code, int value) throws IOException {
        return tag(code, Integer.toString(value));
    }

    private DxfWriter tag(int code, String value) throws IOException {
        out.write(code + "\n" + value + "\n");
        return this;
    }

    /** In a DXF text, a backslash, a caret and two per cent signs each start a command. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char letter : text.toCharArray()) {
            if (letter == '%' && text.contains("%%")) {
                escaped.append("%%%");
            } else if (letter == '^') {
                escaped.append("^ ");
            } else if (letter > '~' || letter == '\\') {
                escaped.append(String.format(Locale.ROOT, "\\U+%04X", (int) letter));
            } else {
                escaped.append(letter);
            }
        }
        return escaped.toString();
    }
}
