package org.packwright.sprites.write;

import org.packwright.sprites.Atlas;

/** Makes the content of one file. */
interface AtlasWriter {
    byte[] write(Atlas atlas, Target target);
}
