package org.packwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StateFolderTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();
    private static final Path OTHER = Path.of("other").toAbsolutePath();

    @Test
    void followsTheCustomOfEachSystem() {
        assertEquals(HOME.resolve(".config/packwright"), root("linux", "XDG_CONFIG_HOME", ""));
        assertEquals(OTHER.resolve("packwright"), root("linux", "XDG_CONFIG_HOME", OTHER.toString()));
        assertEquals(OTHER.resolve("packwright"), root("win32", "APPDATA", OTHER.toString()));
        assertEquals(HOME.resolve("Library/Application Support/packwright"), root("macosx", "APPDATA", "x"));
    }

    @Test
    void theUserMayNameAnother() {
        assertEquals(OTHER, root("linux", "PACKWRIGHT_DATA", OTHER.toString()));
    }

    private static Path root(String os, String variable, String value) {
        return StateFolder.root(os, Map.of(variable, value), HOME);
    }
}
