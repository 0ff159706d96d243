package org.packwright.sprites.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PNG, JPEG, GIF and BMP, telling them apart by their content. */
public final class ImageDecoder {
    private static final int MAX_SIDE = 16_384;
    private static final long MAX_PIXELS = 8192L * 8192;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

    private ImageDecoder() {}

    /** Tells {@code notices} of anything in the file that is left out. */
    public static Pixels decode(byte[] file, Consumer<String> notices) throws BadImageException {
        if (file.length == 0) {
            throw new BadImageException("the file is empty");
        }
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = readerFor(stream);
            try {
                reader.setInput(stream, false, true);
                return read(reader, file, notices);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            // The JDK's readers meet some kinds of damage with unchecked exceptions.
            throw failure(e);
        }
    }

    /** Refuses a size from a header, before any memory is spent on it. */
    static void checkSize(int width, int height) throws BadImageException {
        if (width < 1 || height < 1) {
            throw new BadImageException("the image is damaged: its size is " + width + " x " + height);
        }
        if (Math.max(width, height) > MAX_SIDE || (long) width * height > MAX_PIXELS) {
            throw new BadImageException("its header claims " + width + " x " + height + " pixels; the limit is "
                    + MAX_SIDE + " on a side and " + MAX_PIXELS + " in all");
        }
    }

    private static Pixels read(ImageReader reader, byte[] file, Consumer<String> notices)
            throws IOException, BadImageException {
        checkSize(reader.getWidth(0), reader.getHeight(0));
        return switch (formatOf(reader)) {
            case "png" -> PngDecoder.read(reader, file, notices);
            case "gif" -> GifDecoder.read(reader, notices);
            default -> readWhole(reader, notices);
        };
    }

    /** The JPEG reader makes up what a file lacks, and only warns of it. */
    private static Pixels readWhole(ImageReader reader, Consumer<String> notices)
            throws IOException, BadImageException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(String.valueOf(warning)));
        BufferedImage image = reader.read(0);
        if (warnings.stream()
                .anyMatch(warning -> warning.toLowerCase(Locale.ROOT).contains("premature end"))) {
            throw new BadImageException("the image is damaged: its data ends too soon");
        }
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
            notices.accept("its CMYK colours are only roughly converted; save it as RGB to be sure of them");
        }
        return Samples.of(image);
    }

    private static ImageReader readerFor(ImageInputStream stream) throws IOException, BadImageException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        while (readers.hasNext()) {
            ImageReader reader = readers.next();
            if (FORMATS.contains(formatOf(reader))) {
                return reader;
            }
        }
        throw new BadImageException("not a PNG, JPEG, GIF or BMP image");
    }

    private static String formatOf(ImageReader reader) throws IOException {
        return reader.getFormatName().toLowerCase(Locale.ROOT);
    }

    private static BadImageException failure(Exception exception) {
        if (exception.getCause() instanceof OutOfMemoryError error) {
            throw error; // The PNG reader wraps it, but it is no fault of the file.
        }
        String detail = exception instanceof IOException ? exception.getMessage() : null;
        return new BadImageException(
                "the image is damaged or of an unsupported kind" + (detail == null ? "" : " (" + detail + ")"));
    }
}
