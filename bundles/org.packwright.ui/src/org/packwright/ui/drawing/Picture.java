package org.packwright.ui.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.packwright.model.Artwork;

/** A piece's picture as plain pixels. It holds nothing that would need disposing. */
final class Picture {
    private static final int LONGEST_SIDE = 2048;

    private final int width;
    private final int height;
    private final int[] pixels;

    private Picture(BufferedImage image) {
        width = image.getWidth();
        height = image.getHeight();
        pixels = image.getRGB(0, 0, width, height, null, 0, width);
    }

    /** Nothing for a damaged picture, whose piece is then drawn like any other. A very large one is thinned out. */
    static Optional<Picture> decode(Artwork.Bitmap bitmap) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(bitmap.png())))) {
            reader.setInput(in);
            int step = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_SIDE;
            ImageReadParam thinned = reader.getDefaultReadParam();
            thinned.setSourceSubsampling(step, step, 0, 0);
            return Optional.of(new Picture(reader.read(0, thinned)));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    /** The colour, as {@code 0xAARRGGBB}, at shares of the way across and down. A turn is clockwise. */
    int colourAt(double across, double down, boolean turned) {
        int x = (int) ((turned ? down : across) * width);
        int y = (int) ((turned ? 1 - across : down) * height);
        return pixels[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }
}
