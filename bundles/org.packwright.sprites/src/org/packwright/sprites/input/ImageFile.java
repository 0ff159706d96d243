package org.packwright.sprites.input;

import java.nio.file.Path;

/**
 * A file to be read as a sprite.
 *
 * @param path as the user would write it, for messages
 * @param name the sprite's name, with a slash between folders on every system
 */
public record ImageFile(Path path, String name) {}
