package org.packwright.io.drawing;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A surface for JSVG that paints nothing and only notes where each outline lies. */
@NonNullByDefault({})
final class BoundsOutput implements Output {
    private static final Rectangle2D EVERYWHERE = new Rectangle2D.Double(-1e30, -1e30, 2e30, 2e30);

    private final Consumer<Rectangle2D> found;
    private final AffineTransform transform = new AffineTransform();
    private Rectangle2D clip = EVERYWHERE;
    private boolean onPage;

    BoundsOutput(Consumer<Rectangle2D> found) {
        this.found = found;
    }

    @Override
    public void fillShape(Shape shape) {
        Rectangle2D bounds = clipped(shape);
        if (bounds != null && !(bounds.getWidth() < 0 || bounds.getHeight() < 0)) {
            found.accept(bounds);
        }
    }

    @Override
    public void drawShape(Shape shape) {
        fillShape(shape);
    }

    @Override
    public void applyClip(Shape shape) {
        // The first clip is the page, and parts that lie beside the page count too.
        if (onPage) {
            clip = Objects.requireNonNullElse(clipped(shape), clip);
        }
        onPage = true;
    }

    @Override
    public void setClip(Shape shape) {
        clip = EVERYWHERE;
        if (shape != null) {
            applyClip(shape);
        }
    }

    @Override
    public Rectangle2D clipBounds() {
        return EVERYWHERE.getBounds2D();
    }

    @Override
    public Output createChild() {
        BoundsOutput child = new BoundsOutput(found);
        child.transform.setTransform(transform);
        child.clip = clip;
        child.onPage = onPage;
        return child;
    }

    @Override
    public SafeState safeState() {
        AffineTransform savedTransform = transform();
        Rectangle2D savedClip = clip;
        return () -> {
            setTransform(savedTransform);
            clip = savedClip;
        };
    }

    @Override
    public AffineTransform transform() {
        return new AffineTransform(transform);
    }

    @Override
    public void setTransform(AffineTransform other) {
        transform.setTransform(other);
    }

    @Override
    public void applyTransform(AffineTransform other) {
        transform.concatenate(other);
    }

    @Override
    public void rotate(double angle) {
        transform.rotate(angle);
    }

    @Override
    public void scale(double alongX, double alongY) {
        transform.scale(alongX, alongY);
    }

    @Override
    public void translate(double alongX, double alongY) {
        transform.translate(alongX, alongY);
    }

    @Override
    public Stroke stroke() {
        return new BasicStroke();
    }

    @Override
    public Optional<Float> contextFontSize() {
        return Optional.empty();
    }

    @Override
    public RenderingHints renderingHints() {
        return null;
    }

    @Override
    public Object renderingHint(RenderingHints.Key key) {
        return null;
    }

    @Override
    public float currentOpacity() {
        return 1;
    }

    @Override
    public boolean supportsFilters() {
        return false;
    }

    @Override
    public boolean supportsColors() {
        return false;
    }

    @Override
    public void drawImage(BufferedImage image) {}

    @Override
    public void drawImage(Image image, ImageObserver observer) {}

    @Override
    public void drawImage(Image image, AffineTransform placement, ImageObserver observer) {}

    @Override
    public void setPaint(Paint paint) {}

    @Override
    public void setPaint(Supplier<Paint> paint) {}

    @Override
    public void setStroke(Stroke stroke) {}

    @Override
    public void setRenderingHint(RenderingHints.Key key, Object value) {}

    @Override
    public void applyOpacity(float opacity) {}

    @Override
    public void debugPaint(Consumer<Graphics2D> painter) {}

    @Override
    public void dispose() {}

    private Rectangle2D clipped(Shape shape) {
        Rectangle2D bounds = Extent.of(shape, transform);
        return bounds == null || clip == EVERYWHERE ? bounds : bounds.createIntersection(clip);
    }
}
