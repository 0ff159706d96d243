package org.packwright.io.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.packwright.io.page.Text;

/**
 * Liberation Sans, which comes inside PDFBox and covers Latin, Greek and Cyrillic. With it a picture is the same on
 * every machine, even on one without fonts.
 */
final class Typeface implements Closeable {
    /** There is no bold face, so bold letters get an outline of this share of their size. */
    static final double BOLD_OUTLINE = 0.035;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int MISSING = '□';

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    Typeface() throws IOException {
        try (InputStream in = PDDocument.class.getResourceAsStream(RESOURCE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would keep the text of a PDF from being found.
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
    }

    TrueTypeFont font() {
        return font;
    }

    /** With a box for each letter that the font lacks. */
    String covered(String text) {
        StringBuilder covered = new StringBuilder();
        text.codePoints().forEach(letter -> covered.appendCodePoint(glyphs.getGlyphId(letter) == 0 ? MISSING : letter));
        return covered.toString();
    }

    /** From the letters' space, where y runs up and the size is 1, to the page. */
    AffineTransform placement(Text text) throws IOException {
        double width = 0;
        for (int glyph : glyphsOf(text)) {
            width += font.getAdvanceWidth(glyph);
        }
        AffineTransform placement = AffineTransform.getTranslateInstance(text.x(), text.y());
        placement.quadrantRotate(text.upright() ? -1 : 0);
        placement.scale(text.type().size(), -text.type().size());
        placement.translate(-text.anchor().share() * width / font.getUnitsPerEm(), 0);
        return placement;
    }

    /** The letters as a shape on the page. */
    Shape outline(Text text) throws IOException {
        AffineTransform pen = placement(text);
        pen.scale(1.0 / font.getUnitsPerEm(), 1.0 / font.getUnitsPerEm());
        Path2D outline = new Path2D.Float();
        for (int glyph : glyphsOf(text)) {
            GlyphData data = font.getGlyph().getGlyph(glyph);
            if (data != null) {
                outline.append(data.getPath().getPathIterator(pen), false);
            }
            pen.translate(font.getAdvanceWidth(glyph), 0);
        }
        return outline;
    }

    @Override
    public void close() throws IOException {
        font.close();
    }

    private int[] glyphsOf(Text text) {
        return covered(text.content()).codePoints().map(glyphs::getGlyphId).toArray();
    }
}
