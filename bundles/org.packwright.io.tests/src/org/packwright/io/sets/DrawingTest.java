package org.packwright.io.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.io.sets.Readings.assertContains;
import static org.packwright.io.sets.Readings.assertRefused;
import static org.packwright.io.sets.Readings.describe;
import static org.packwright.io.sets.Readings.pieces;
import static org.packwright.io.sets.Readings.read;
import static org.packwright.io.sets.Readings.unit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.io.BadFileException;
import org.packwright.io.Imported;
import org.packwright.io.drawing.Drawings;
import org.packwright.model.Artwork;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

class DrawingTest {
    private static final String NAMESPACES =
            "xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rect id='lid' x='-500' width='100.1' height='40'/><circle cx='900' r='7'/> | lid 100.1x40; 14x14
            <rect width='100' height='40' transform='rotate(90) scale(2)'/>              | 80x200
            <path d='M0 0C0 100 100 100 100 0' fill='none' stroke='red' stroke-width='9'/> | 100x75
            <path d='M0 0q50 100 100 0'/><path d='M0 0a10 10 0 0 1 20 0'/>              | 100x50; 20x10
            <g><title>Frame</title><line x2='30'/><line y2='20'/><text y='90'>A</text></g> | Frame 30x20
            <defs><polygon id='t' points='0,0 4,0 0,3'/></defs><use href='#t' transform='scale(2)'/> | 8x6
            <clipPath id='c'><rect width='5' height='6'/></clipPath><circle r='50' clip-path='url(#c)'/> | 5x6
            <g inkscape:groupmode='layer' transform='scale(2)'>\
            <circle r='1' inkscape:label='Peg'/><circle r='2'/></g> | Peg 4x4; 8x8
            <rect width='9' height='9' style='display:none'/><line x2='5'/><a><circle r='1'/></a> | 2x2
            """)
    void eachTopLevelShapeIsAPiece(String content, String expected) throws BadFileException {
        assertEquals(expected, pieces(svg("width='100' height='100'", content)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            width='200mm' height='100mm' viewBox='0 0 400 200'                    | 48x24     | MILLIMETRE
            width='10cm' height='10cm' viewBox='0 0 100 50' preserveAspectRatio='none' | 9.6x9.6 | CENTIMETRE
            width='4in' height='4in'                                              | 1x0.5     | INCH
            width='72pt' height='72pt' viewBox='0 0 96 96'                        | 25.4x12.7 | MILLIMETRE
            width='100px' height='100px'                                          | 96x48     | PIXEL
            width='100%' viewBox='0 0 400 200'                                    | 96x48     | NONE
            """)
    void honoursTheUnitsOfThePage(String page, String expected, Unit unit) throws BadFileException {
        Imported<PieceSet> imported = read(svg(page, "<rect width='96' height='48'/>"));
        assertEquals(expected, describe(imported));
        assertEquals(unit, unit(imported));
    }

    @Test
    void theArtworkStandsAlone() throws BadFileException {
        String artwork = artwork(svg("stroke='blue'", """
                <style>.wood { fill: url("#grain") } rect { fill: red; opacity: .5 }</style>
                <linearGradient id='grain'><stop stop-color='tan'/></linearGradient><linearGradient id='unused'/>
                <rect class='wood' x='5' y='6' width='30' height='20'/>"""));
        assertContains(artwork, "viewBox=\"5 6 30 20\"");
        assertContains(artwork, "stroke=\"blue\"");
        assertContains(artwork, "opacity=\".5\"");
        assertTrue(artwork.matches(".*<linearGradient id=\"([^\"]+)\">.*fill=\"url\\(#\\1\\)\".*"), artwork);
        assertFalse(artwork.contains("unused") || artwork.contains("style"), artwork);
        assertEquals(artwork, Drawings.clean(artwork));
    }

    @Test
    void percentagesReferToThePageAndNotToThePiece() throws BadFileException {
        String artwork = artwork(svg("viewBox='0 0 400 200'", "<rect width='50%' height='10%'/>"));
        assertContains(artwork, "<rect width=\"200\" height=\"20\"/>");
    }

    @Test
    void nothingOutsideIsFollowedOrPassedOn(@TempDir Path folder) throws IOException, BadFileException {
        String outside = Files.writeString(folder.resolve("outside.txt"), "outside")
                .toUri()
                .toString();
        String drawing = "<!DOCTYPE svg SYSTEM '@' [<!ENTITY file SYSTEM '@'><!ENTITY side '10'>]>"
                + svg("onload='outside()'", """
                <g><script>outside()</script><style>@import url(@);</style><foreignObject>outside</foreignObject>
                <a xlink:href='@'><rect width='&side;' height='5' onclick='outside()'
                fill='URL( @)' style='stroke: \\75rl(@)'/></a>
                <set attributeName='href' to='outside'/><use href='@#a'/>
                <image href='@' width='1' height='1'/><text>&file;</text></g>""");
        String text = drawing.replaceAll("@(?!import)", outside);
        assertEquals("10x5", pieces(text));
        assertFalse(artwork(text).contains("outside"), artwork(text));
        assertFalse(Drawings.clean(text).contains("outside"));
    }

    @Test
    void refusesWhatWouldNeverEnd() {
        assertRefused(svg("", "<g>".repeat(5000) + "</g>".repeat(5000)), "nested deeper than the limit of 100");
        assertRefused(svg("", "<g id='a'><use href='#a'/></g>"), "form a loop");
        StringBuilder copies = new StringBuilder("<rect id='0' width='1' height='1'/>");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'x'>");
        for (int level = 1; level < 10; level++) {
            copies.append("<g id='" + level + "'>" + ("<use href='#" + (level - 1) + "'/>").repeat(10) + "</g>");
            entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
        }
        assertRefused(svg("", copies.toString()), "expands to more than the limit");
        assertRefused("<!DOCTYPE svg [" + entities + "]>" + svg("", "<text>&e9;</text>"), "limit on XML entities");
    }

    @Test
    void namesTheLineOfAFault() {
        assertRefused(svg("", "\n<rect>\n"), "line 3: is not well-formed XML");
        assertRefused(svg("", "\n<path d='M0 0 L one two'/>"), "invalid or without area: line 2");
        assertRefused("<?xml version='1.0'?>\n<!DOCTYPE svg [<!ENTITY cut 'off", "is not well-formed XML");
        assertRefused(svg("", "<text>Hello</text>"), "holds no pieces. Left out as text");
    }

    private static String svg(String attributes, String content) {
        return "<svg " + NAMESPACES + " " + attributes + ">" + content + "</svg>";
    }

    private static String artwork(String text) throws BadFileException {
        return ((Artwork.Drawing) read(text).content().problem().pieces().get(0).artwork()).svg();
    }
}
