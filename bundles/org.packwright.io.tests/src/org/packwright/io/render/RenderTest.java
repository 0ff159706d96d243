package org.packwright.io.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.io.SampleLayouts;
import org.packwright.io.display.LayoutSummary;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.io.picture.Printout;
import org.packwright.model.Artwork;
import org.packwright.model.Layout;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Rotation;
import org.packwright.model.Unit;
import org.packwright.model.text.Decimals;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class RenderTest {
    private static final int RED = 0xFF0000;
    private static final int BLUE = 0x0000FF;

    @ParameterizedTest
    @CsvSource({
        "MILLIMETRE, 1, mm",
        "CENTIMETRE, 1, cm",
        "METRE, 1000, mm",
        "INCH, 1, in",
        "FOOT, 12, in",
        "PIXEL, 1, px"
    })
    void svgIsAtTrueSize(Unit unit, BigDecimal factor, String symbol) throws Exception {
        Element svg = svgOf(SampleLayouts.small(unit));
        BigDecimal width = new BigDecimal(svg.getAttribute("viewBox").split(" ")[2]);
        assertEquals(Decimals.format(width.multiply(factor)) + symbol, svg.getAttribute("width"));
        List<String> boxes = elements(svg, "rect")
                .map(rect -> Stream.of("x", "y", "width", "height")
                        .map(rect::getAttribute)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
        assertEquals(List.of("100.5 40", "60 30 30.5 10", "0 0 60 40", "90.5 9.5 10 30.5"), boxes);
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Element svg = svgOf(named("<b>&\"</text><script>\0"));
        assertEquals(0, elements(svg, "script").count());
        assertTrue(elements(svg, "text").anyMatch(text -> text.getTextContent().equals("<b>&\"</text><script> ")));
    }

    @Test
    void dxfHasExactOutlinesOnTheirOwnLayerAndAUnit() throws IOException {
        String dxf = SampleLayouts.textOf(SampleLayouts.small(Unit.MILLIMETRE), "dxf")
                .replace('\n', ' ');
        assertTrue(dxf.contains("$INSUNITS 70 4 "));
        assertTrue(dxf.contains(Stream.of("90.5 20 0", "100.5 20 0", "100.5 20 30.5", "90.5 20 30.5")
                .map(point -> "0 VERTEX 8 PIECES 10 " + point)
                .collect(Collectors.joining(" "))));
        assertEquals(3, dxf.split("POLYLINE 8 PIECES").length - 1);
    }

    @Test
    void namesStayTextInDxf() throws IOException {
        assertTrue(
                SampleLayouts.textOf(named("Я\n%%d ^J \\P"), "dxf").contains("\n1\n\\U+042F %%%%%%d ^ J \\U+005CP\n"));
    }

    @Test
    void pdfTextCanBeFound() throws IOException {
        try (PDDocument document =
                Loader.loadPDF(SampleLayouts.bytesOf(named("Полка Fac\u0327ade shelf-fitting 棚"), "pdf"))) {
            assertTrue(new PDFTextStripper().getText(document).contains("Полка Façade shelf-fitting □"));
        }
    }

    @Test
    void estimatedWidthsAreNearTheFonts() throws IOException {
        try (Typeface typeface = new Typeface()) {
            for (String words :
                    List.of("Drawer front, MDF", "1234.5 × 987", "Боковина левая", "Шкаф ДСП", "WARDROBE", "≈7 3/16")) {
                double real = typeface.outline(Text.note(words, Type.BODY, 0, 0, Text.Anchor.START))
                        .getBounds2D()
                        .getMaxX();
                assertEquals(1.04, Type.BODY.widthOf(words) / real, 0.08, words);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyLayoutRendersInEveryFormat(long seed) throws Exception {
        Layout layout = SampleLayouts.random(seed);
        long placed = layout.problem().copies() - LayoutSummary.unplacedCopies(layout);
        assertEquals(placed, elements(svgOf(layout), "title").count());
        assertEquals(placed, SampleLayouts.textOf(layout, "dxf").split("POLYLINE\n8\nPIECES").length - 1);
        try (PDDocument document = Loader.loadPDF(SampleLayouts.bytesOf(layout, "pdf"))) {
            assertEquals(Printout.pages(layout).size(), document.getNumberOfPages());
        }
    }

    static Stream<Arguments> artwork() throws IOException {
        BufferedImage image = new BufferedImage(40, 10, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 400)
                .forEach(pixel ->
                        image.setRGB(pixel % 40, pixel / 40, pixel % 40 < 20 ? RED : pixel < 200 ? BLUE : 0xFFFFFF));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        Artwork bitmap = new Artwork.Bitmap(Base64.getEncoder().encodeToString(png.toByteArray()));
        Artwork drawing = new Artwork.Drawing("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="100 50 8 2">\
                <rect x="100" y="50" width="4" height="2" fill="#f00"/><rect x="104" y="50" width="4" height="1" fill="#00f"/></svg>""");
        return Stream.of("svg", "png", "pdf")
                .flatMap(format -> Stream.of(Arguments.of(format, bitmap), Arguments.of(format, drawing)));
    }

    /** The artwork is red on the left and blue at the top right. */
    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("artwork")
    void artworkIsTurnedClockwiseWithItsPiece(String format, Artwork artwork) throws IOException {
        BufferedImage image = imageOf(turned(artwork), format);
        Rectangle2D red = extentOf(image, RED);
        Rectangle2D blue = extentOf(image, BLUE);
        assertEquals(2, red.getHeight() / red.getWidth(), 0.15);
        assertEquals(red.getMaxY(), blue.getMinY(), red.getWidth() / 10);
        assertEquals(red.getCenterX(), blue.getMinX(), red.getWidth() / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "png", "pdf"})
    void aPieceWithDamagedArtworkIsDrawnPlain(String format) throws IOException {
        for (Artwork damaged : List.of(new Artwork.Bitmap("\"/><script/>"), new Artwork.Drawing("<svg><g>"))) {
            Layout layout = turned(damaged);
            Rectangle2D plain = extentOf(
                    imageOf(layout, format),
                    Palette.colourOf(layout.problem().pieces().get(0)));
            assertTrue(plain.getHeight() > 300);
        }
    }

    @Test
    void aDrawingFromAnEditedFileBringsNoScriptOrLinkAndItsIdsStayItsOwn() throws Exception {
        Artwork drawing = new Artwork.Drawing("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1" onload="alert(1)"><script>alert(2)</script>\
                <linearGradient id="pieces"/><image href="photo.png"/><rect width="4" height="1" fill="url(#pieces)"/></svg>""");
        String svg = SampleLayouts.textOf(turned(drawing), "svg");
        assertFalse(svg.contains("alert") || svg.contains("photo.png"));
        String id = elements(svgOf(turned(drawing)), "linearGradient")
                .findFirst()
                .orElseThrow()
                .getAttribute("id");
        assertNotEquals("pieces", id);
        assertTrue(svg.contains("url(#" + id + ")"));
    }

    private static Layout named(String name) {
        return SampleLayouts.box(
                List.of(SampleLayouts.piece(name, "3", "2", 1)), "3", "2", List.of(SampleLayouts.at(0, "0", "0")));
    }

    private static Layout turned(Artwork artwork) {
        Piece piece = new Piece("", BigDecimal.valueOf(4), BigDecimal.ONE, 1, Rotation.ALLOWED, "", artwork);
        return SampleLayouts.box(
                List.of(piece), "2", "4", List.of(new Placement(0, BigDecimal.ONE, BigDecimal.ZERO, true)));
    }

    private static BufferedImage imageOf(Layout layout, String format) throws IOException {
        byte[] bytes = SampleLayouts.bytesOf(layout, format);
        if (format.equals("png")) {
            return ImageIO.read(new ByteArrayInputStream(bytes));
        } else if (format.equals("pdf")) {
            try (PDDocument document = Loader.loadPDF(bytes)) {
                return new PDFRenderer(document).renderImage(0);
            }
        }
        // Without its text, which would need the machine's fonts.
        byte[] shapes = new String(bytes, StandardCharsets.UTF_8)
                .replaceAll("<text.*</text>", "")
                .getBytes(StandardCharsets.UTF_8);
        SVGDocument document =
                new SVGLoader().load(new ByteArrayInputStream(shapes), null, LoaderContext.createDefault());
        BufferedImage image = new BufferedImage(800, 800, BufferedImage.TYPE_INT_RGB);
        document.renderWithPlatform(NullPlatformSupport.INSTANCE, image.createGraphics(), new ViewBox(800, 800));
        return image;
    }

    private static Rectangle2D extentOf(BufferedImage image, int colour) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        return IntStream.range(0, pixels.length)
                .filter(pixel -> (pixels[pixel] & 0xFFFFFF) == colour)
                .<Rectangle2D>mapToObj(pixel -> new Rectangle2D.Double(pixel % width, pixel / width, 1, 1))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    private static Element svgOf(Layout layout) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(SampleLayouts.bytesOf(layout, "svg")))
                .getDocumentElement();
    }

    private static Stream<Element> elements(Element root, String name) {
        NodeList nodes = root.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }
}
