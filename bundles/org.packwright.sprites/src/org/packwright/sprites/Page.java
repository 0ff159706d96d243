package org.packwright.sprites;

import java.util.Comparator;
import java.util.List;

/** One picture of an atlas. Its frames are in the order of their names. */
public record Page(int width, int height, List<Frame> frames) {
    public Page {
        frames = frames.stream()
                .sorted(Comparator.comparing(Frame::sprite, Sprite.BY_NAME))
                .toList();
    }

    public long area() {
        return (long) width * height;
    }

    /** The area that sprites take; what they share counts once. */
    public long usedArea() {
        return frames.stream()
                .map(frame -> frame.sprite().pixels())
                .distinct()
                .mapToLong(pixels -> (long) pixels.width() * pixels.height())
                .sum();
    }

    /** Whether it needs 16 bits to a sample. */
    public boolean isDeep() {
        return frames.stream().anyMatch(frame -> frame.sprite().pixels().isDeep());
    }
}
