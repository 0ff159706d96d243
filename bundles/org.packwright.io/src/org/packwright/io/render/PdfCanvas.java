package org.packwright.io.render;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;

/** Paints one page of a PDF. */
final class PdfCanvas extends PaintedCanvas {
    private static final int ROUND_JOIN = 1;

    private final PDDocument document;
    private final PDPageContentStream content;
    private final Typeface typeface;
    private final PDFont font;
    private final Map<BufferedImage, PDImageXObject> embedded = new IdentityHashMap<>();

    PdfCanvas(PDDocument document, PDPageContentStream content, Typeface typeface, PDFont font) {
        this.document = document;
        this.content = content;
        this.typeface = typeface;
        this.font = font;
    }

    void paint(Page page) throws IOException {
        content.transform(new Matrix(1, 0, 0, -1, 0, (float) page.height()));
        content.setLineJoinStyle(ROUND_JOIN);
        content.setFont(font, 1);
        content.saveGraphicsState();
        page.paintOn(this);
        content.restoreGraphicsState();
    }

    @Override
    public void origin(double x, double y) throws IOException {
        content.restoreGraphicsState();
        content.saveGraphicsState();
        content.transform(Matrix.getTranslateInstance((float) x, (float) y));
    }

    @Override
    public void fill(Mark.Fill fill) throws IOException {
        content.setNonStrokingColor(new Color(fill.colour()));
        trace(fill.shape());
        content.fill();
    }

    @Override
    public void stroke(Mark.Stroke stroke) throws IOException {
        setPen(stroke.colour(), stroke.width());
        trace(stroke.shape());
        content.stroke();
    }

    @Override
    public void text(Text text) throws IOException {
        Type type = text.type();
        content.setNonStrokingColor(new Color(type.colour()));
        if (type.bold()) {
            setPen(type.colour(), type.size() * Typeface.BOLD_OUTLINE);
        }
        content.beginText();
        content.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setTextMatrix(new Matrix(typeface.placement(text)));
        content.showText(typeface.covered(text.content()));
        content.endText();
    }

    @Override
    void image(BufferedImage image, AffineTransform transform, Rectangle2D clip) throws IOException {
        PDImageXObject object = embedded.get(image);
        if (object == null) {
            object = LosslessFactory.createFromImage(document, image);
            embedded.put(image, object);
        }
        // PDF puts an image's first row at y = 1.
        AffineTransform flipped = new AffineTransform(transform);
        flipped.concatenate(new AffineTransform(1, 0, 0, -1, 0, 1.0));
        content.saveGraphicsState();
        trace(clip);
        content.clip();
        content.drawImage(object, new Matrix(flipped));
        content.restoreGraphicsState();
    }

    private void setPen(int colour, double width) throws IOException {
        content.setStrokingColor(new Color(colour));
        content.setLineWidth((float) width);
    }

    private void trace(Shape shape) throws IOException {
        if (shape instanceof Rectangle2D box) {
            content.addRect((float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
            return;
        }
        for (Outline outline : Outline.of(shape)) {
            Point2D start = outline.points().get(0);
            content.moveTo((float) start.getX(), (float) start.getY());
            for (Point2D point : outline.points().subList(1, outline.points().size())) {
                content.lineTo((float) point.getX(), (float) point.getY());
            }
            if (outline.closed()) {
                content.closePath();
            }
        }
    }
}
