package org.packwright.sprites.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.packwright.model.Limits;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.image.BadImageException;
import org.packwright.sprites.image.ImageDecoder;
import org.packwright.sprites.image.Pixels;

/** Reads image files on all cores. */
public final class SpriteReader {
    private SpriteReader() {}

    /** The sprites in the order of their names. A file that cannot be read is left out, with a fault. */
    public static List<Sprite> read(List<ImageFile> files, boolean crop, Findings findings) {
        List<Sprite> sprites = files.parallelStream()
                .flatMap(file ->
                        pixelsOf(file.path(), findings).map(pixels -> Sprite.whole(file.name(), pixels)).stream())
                .map(sprite -> crop ? sprite.cropped() : sprite)
                .sorted(Sprite.BY_NAME)
                .toList();
        List<String> deep = sprites.stream()
                .filter(sprite -> sprite.pixels().isDeep())
                .map(Sprite::name)
                .toList();
        findings.noticeAll(deep, "16 bits to a channel are kept, which makes the PNG larger");
        return sprites;
    }

    private static Optional<Pixels> pixelsOf(Path file, Findings findings) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                findings.fault(file, "not a regular file");
            } else if (attributes.size() > Limits.MAX_FILE_BYTES) {
                findings.fault(file, "the file is too large; the limit is " + (Limits.MAX_FILE_BYTES >> 20) + " MB");
            } else {
                return Optional.of(ImageDecoder.decode(Files.readAllBytes(file), text -> findings.notice(file, text)));
            }
        } catch (IOException e) {
            findings.fault(file, e);
        } catch (BadImageException e) {
            findings.fault(file, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            findings.fault(file, "there is not enough memory to decode it");
        }
        return Optional.empty();
    }
}
