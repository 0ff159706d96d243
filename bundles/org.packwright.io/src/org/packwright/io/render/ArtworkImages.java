package org.packwright.io.render;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.packwright.io.drawing.Drawings;
import org.packwright.model.Artwork;
import org.packwright.model.Limits;
import org.packwright.model.Piece;

/** The artwork of pieces as pixels. Copies of a piece share one image. */
final class ArtworkImages {
    private static final double PIXELS_PER_POINT = 4;
    private static final int LONGEST_SIDE = 1600;

    /** Artwork is compared by identity, as its text can be long. */
    private final Map<Artwork, Optional<BufferedImage>> images = new IdentityHashMap<>();

    private double scaleOfImages;

    /** Nothing if the piece has no artwork, or if that is damaged: the piece is then drawn plain. */
    Optional<BufferedImage> imageOf(Piece piece, double scale) {
        Artwork artwork = piece.artwork();
        if (artwork == null) {
            return Optional.empty();
        }
        if (scale != scaleOfImages) {
            images.clear();
            scaleOfImages = scale;
        }
        double density = Math.min(
                scale * PIXELS_PER_POINT,
                LONGEST_SIDE / piece.width().max(piece.height()).doubleValue());
        int width = (int) Math.ceil(piece.width().doubleValue() * density);
        int height = (int) Math.ceil(piece.height().doubleValue() * density);
        return images.computeIfAbsent(
                artwork,
                missing -> artwork instanceof Artwork.Bitmap bitmap
                        ? decode(bitmap, width, height)
                        : render((Artwork.Drawing) artwork, width, height));
    }

    /** Skips the pixels that would not show, so that a huge image takes little memory. */
    private static Optional<BufferedImage> decode(Artwork.Bitmap bitmap, int width, int height) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(bitmap.png())))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > Limits.MAX_FILE_BYTES) {
                return Optional.empty();
            }
            ImageReadParam sampling = reader.getDefaultReadParam();
            sampling.setSourceSubsampling(
                    Math.max(1, reader.getWidth(0) / width), Math.max(1, reader.getHeight(0) / height), 0, 0);
            return Optional.of(reader.read(0, sampling));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static Optional<BufferedImage> render(Artwork.Drawing drawing, int width, int height) {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .build();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        try {
            byte[] svg = Drawings.clean(drawing.svg()).getBytes(StandardCharsets.UTF_8);
            SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(svg), null, context);
            if (document == null) {
                return Optional.empty();
            }
            document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(width, height));
            return Optional.of(image);
        } catch (RuntimeException damaged) {
            // The library has no exception of its own for a shape that it cannot draw.
            return Optional.empty();
        } finally {
            graphics.dispose();
        }
    }
}
