package org.packwright.sprites.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/**
 * Adds what the JDK's PNG reader lacks. It verifies no checksum, and it misses the one transparent colour of a grey
 * image with fewer than 8 bits; so the samples are read raw and that colour is applied here.
 */
final class PngDecoder {
    private static final int COLOUR_TYPE_OFFSET = 9;
    private static final int GREY = 0;
    private static final int TRUE_COLOUR = 2;

    private PngDecoder() {}

    static Pixels read(ImageReader reader, byte[] file, Consumer<String> notices)
            throws IOException, BadImageException {
        List<PngChunk> chunks = PngChunk.split(file);
        if (chunks.stream().anyMatch(chunk -> chunk.type().equals("acTL"))) {
            notices.accept("animated; only the first frame is taken");
        }
        ImageReadParam raw = reader.getDefaultReadParam();
        raw.setDestinationType(reader.getRawImageType(0));
        BufferedImage image = reader.read(0, raw);
        return Samples.of(image, transparentColour(chunks));
    }

    /** One sample for grey and three for true colour, or none if there is no such colour. */
    private static int[] transparentColour(List<PngChunk> chunks) {
        int colourType = chunks.get(0).data().get(COLOUR_TYPE_OFFSET);
        for (PngChunk chunk : chunks) {
            if (chunk.type().equals("tRNS") && (colourType == GREY || colourType == TRUE_COLOUR)) {
                ByteBuffer data = chunk.data();
                int[] colour = new int[data.remaining() / Short.BYTES];
                for (int band = 0; band < colour.length; band++) {
                    colour[band] = Short.toUnsignedInt(data.getShort(band * Short.BYTES));
                }
                return colour;
            }
        }
        return new int[0];
    }
}
