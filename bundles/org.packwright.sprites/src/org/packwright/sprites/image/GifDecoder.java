package org.packwright.sprites.image;

import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import org.w3c.dom.Element;

/** Reads the first frame of a GIF, and puts it in its place on the file's screen, which may be larger. */
final class GifDecoder {
    private GifDecoder() {}

    static Pixels read(ImageReader reader, Consumer<String> notices) throws IOException, BadImageException {
        Element screen = descriptor(reader.getStreamMetadata(), "LogicalScreenDescriptor");
        Element frame = descriptor(reader.getImageMetadata(0), "ImageDescriptor");
        int left = number(frame, "imageLeftPosition");
        int top = number(frame, "imageTopPosition");
        int width = Math.max(number(screen, "logicalScreenWidth"), left + reader.getWidth(0));
        int height = Math.max(number(screen, "logicalScreenHeight"), top + reader.getHeight(0));
        ImageDecoder.checkSize(width, height);
        Canvas canvas = new Canvas(width, height, false);
        canvas.draw(Samples.of(reader.read(0)), left, top, 0);
        if (reader.getNumImages(true) > 1) {
            notices.accept("animated; only the first frame is taken");
        }
        return canvas.finish();
    }

    private static Element descriptor(IIOMetadata metadata, String name) {
        Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return (Element) root.getElementsByTagName(name).item(0);
    }

    private static int number(Element descriptor, String attribute) {
        String text = descriptor.getAttribute(attribute);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
}
