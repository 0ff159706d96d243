package org.packwright.sprites.write;

import java.nio.charset.StandardCharsets;
import org.packwright.sprites.Atlas;

/** The style sheet as a file of its own. */
final class CssWriter implements AtlasWriter {
    @Override
    public byte[] write(Atlas atlas, Target target) {
        String rules = new StyleSheet(atlas, target.files().classPrefix()).text(target);
        return ("@charset \"UTF-8\";\n\n" + rules).getBytes(StandardCharsets.UTF_8);
    }
}
