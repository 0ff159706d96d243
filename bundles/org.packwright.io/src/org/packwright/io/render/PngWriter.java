package org.packwright.io.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.packwright.io.display.Palette;
import org.packwright.io.page.Mark;
import org.packwright.io.page.Page;
import org.packwright.io.page.Text;
import org.packwright.io.page.Type;
import org.packwright.io.picture.Poster;
import org.packwright.model.Layout;

/** Writes a layout as a PNG image. */
public final class PngWriter extends PaintedCanvas {
    private static final double PIXELS_PER_POINT = 2.25;
    private static final double MOST_PIXELS = 32e6;

    private final Graphics2D graphics;
    private final AffineTransform pageToPixels;
    private final Typeface typeface;

    private PngWriter(Graphics2D graphics, double density, Typeface typeface) {
        this.graphics = graphics;
        this.pageToPixels = AffineTransform.getScaleInstance(density, density);
        this.typeface = typeface;
    }

    public static void write(Layout layout, OutputStream out) throws IOException {
        Page page = Poster.legible(layout).page();
        double density = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
        BufferedImage image = new BufferedImage(
                (int) (page.width() * density), (int) (page.height() * density), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try (Typeface typeface = new Typeface()) {
            graphics.setColor(new Color(Palette.PAPER));
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            page.paintOn(new PngWriter(graphics, density, typeface));
        } finally {
            graphics.dispose();
        }
        // ImageIO hides the cause when its stream fails, so it gets one that cannot.
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(encoded)) {
            ImageIO.write(image, "png", stream);
        }
        encoded.writeTo(out);
    }

    @Override
    public void origin(double x, double y) {
        graphics.setTransform(pageToPixels);
        graphics.translate(x, y);
    }

    @Override
    public void fill(Mark.Fill fill) {
        graphics.setColor(new Color(fill.colour()));
        graphics.fill(fill.shape());
    }

    @Override
    public void stroke(Mark.Stroke stroke) {
        graphics.setColor(new Color(stroke.colour()));
        graphics.setStroke(new BasicStroke((float) stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(stroke.shape());
    }

    @Override
    public void text(Text text) throws IOException {
        Type type = text.type();
        Shape letters = typeface.outline(text);
        fill(new Mark.Fill(text.layer(), letters, type.colour()));
        if (type.bold()) {
            stroke(new Mark.Stroke(text.layer(), letters, type.colour(), type.size() * Typeface.BOLD_OUTLINE));
        }
    }

    @Override
    void image(BufferedImage image, AffineTransform transform, Rectangle2D clip) {
        AffineTransform fromPixels = new AffineTransform(transform);
        fromPixels.scale(1.0 / image.getWidth(), 1.0 / image.getHeight());
        boolean reduced = Math.abs(fromPixels.getDeterminant()) * pageToPixels.getDeterminant() < 1;
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                reduced
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.setClip(clip);
        graphics.drawImage(image, fromPixels, null);
        graphics.setClip(null);
    }
}
