package org.packwright.io.atomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));
    private static final int MORE_THAN_ANY_BUFFER = 1 << 20;

    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNoLitter() throws IOException {
        Path file = oldFile();
        IOException error = assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[MORE_THAN_ANY_BUFFER]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot be written: no space left on device", error.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), listing());
    }

    @Test
    void runningOutOfMemoryLeavesTheOldFileWholeAndNoLitter() throws IOException {
        Path file = oldFile();
        assertThrows(
                OutOfMemoryError.class,
                () -> AtomicFile.write(file, out -> {
                    throw new OutOfMemoryError();
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), listing());
    }

    @Test
    void aKillAtAnyMomentWouldFindTheOldFile() throws IOException {
        Path file = oldFile();
        AtomicFile.write(file, out -> {
            out.write(new byte[MORE_THAN_ANY_BUFFER]);
            out.close();
            assertEquals("old", Files.readString(file));
        });
        assertEquals(MORE_THAN_ANY_BUFFER, Files.size(file));
    }

    @Test
    void anInterruptedThreadCanStillSave() throws IOException {
        Path file = oldFile();
        Thread.currentThread().interrupt();
        try {
            AtomicFile.write(file, NEW);
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("new", Files.readString(file));
    }

    @Test
    void checkingChangesNothing() throws IOException {
        Path file = oldFile();
        AtomicFile.checkWritable(file);
        AtomicFile.checkWritable(folder.resolve("fresh"));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), listing());
    }

    @Test
    void checkingNamesTheCause() {
        assertRefused(folder, "it is a folder");
        assertRefused(folder.resolve("missing/a.txt"), "there is no folder " + folder.resolve("missing"));
        assertThrows(IOException.class, () -> AtomicFile.checkWritable(folder.resolve("long".repeat(100))));
    }

    @Test
    void aReadOnlyFileIsNotReplaced() throws IOException {
        Path file = oldFile();
        assertTrue(file.toFile().setReadOnly());
        assumeFalse(Files.isWritable(file), "a privileged user may write anything");
        assertRefused(file, "it is read-only");
        assertThrows(IOException.class, () -> AtomicFile.write(file, NEW));
        assertEquals("old", Files.readString(file));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void permissionsAreKeptAndANewFileFollowsTheUmask() throws IOException {
        Path file = oldFile();
        AtomicFile.write(folder.resolve("fresh"), NEW);
        assertEquals(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(folder.resolve("fresh")));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        AtomicFile.write(file, NEW);
        assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAreFollowedEvenToAFileThatIsYetToBe() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        AtomicFile.write(link, NEW);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("target")));
        assertRefused(
                Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "its symbolic links form a loop");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeIsWrittenNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        AtomicFile.checkWritable(pipe);
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            AtomicFile.write(pipe, NEW);
            assertFalse(Files.isRegularFile(pipe));
            assertEquals("new", new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            reader.destroy();
        }
    }

    private Path oldFile() throws IOException {
        return Files.writeString(folder.resolve("file"), "old");
    }

    private List<Path> listing() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void assertRefused(Path file, String cause) {
        IOException error = assertThrows(IOException.class, () -> AtomicFile.checkWritable(file));
        assertEquals(file + ": cannot be written: " + cause, error.getMessage());
    }
}
