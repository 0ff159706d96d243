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
import java.math.BigDecimal;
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
import org.packwright.model.Artwork;
import org.packwright.model.Limits;
import org.packwright.model.Piece;

/** The artwork of pieces as pixels. Copies of a piece share one image. */
final class ArtworkImages {
    private static final double PIXELS_PER_POINT = 4;
    private static final int LONGEST_SIDE = 2048;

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
        int width = pixels(piece.width(), scale);
        int height = pixels(piece.height(), scale);
        return images.computeIfAbsent(
                artwork,
                missing -> artwork instanceof Artwork.Bitmap bitmap
                        ? decode(bitmap, width, height)
                        : render((Artwork.Drawing) artwork, width, height));
    }

    private static int pixels(BigDecimal length, double scale) {
        return (int) Math.min(LONGEST_SIDE, Math.ceil(length.doubleValue() * scale * PIXELS_PER_POINT));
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
        SVGDocument document = new SVGLoader()
                .load(new ByteArrayInputStream(drawing.svg().getBytes(StandardCharsets.UTF_8)), null, context);
        if (document == null) {
            return Optional.empty();
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(width, height));
        graphics.dispose();
        return Optional.of(image);
    }
}
