package org.packwright.io.atomic;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a temporary file beside the target and then moves it into place. Links are followed and permissions kept.
 * Devices and pipes cannot be replaced, so they are written directly. Every error's message is fit to show to a user.
 */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** Writes a file's bytes. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Fails now if {@link #write} would fail for want of a folder or of permission. Changes nothing. */
    public static void checkWritable(Path file) throws IOException {
        try {
            Path target = writableTarget(file);
            if (!isStream(target)) {
                Files.delete(createTemporary(target));
            }
        } catch (IOException e) {
            throw explained(file, e);
        }
    }

    public static void write(Path file, Content content) throws IOException {
        try {
            Path target = writableTarget(file);
            if (isStream(target)) {
                try (OutputStream out = Files.newOutputStream(target, WRITE, APPEND)) {
                    writeBuffered(content, out);
                }
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw explained(file, e);
        }
    }

    /** As {@link #write}, but refuses a file that is too large for Packwright to read. */
    public static void writeToReopen(Path file, Content content) throws IOException {
        write(file, isStream(file) ? content : out -> content.writeTo(new CappedStream(out)));
    }

    /** Whether the path is a device, a pipe or an open descriptor such as {@code /dev/stdout}. */
    public static boolean isStream(Path file) {
        return isDescriptor(file) || Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    // A descriptor may lead to a regular file, but replacing that would cut it off from the shell that opened it.
    private static boolean isDescriptor(Path file) {
        return file.toAbsolutePath().toString().matches("/dev/std(out|err)|/(dev|proc/[^/]+)/fd/\\d+");
    }

    private static Path writableTarget(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        }
        if (exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        return target;
    }

    // Unlike Files.exists, this reports a name that the file system refuses, such as one that is too long.
    private static boolean exists(Path target) throws IOException {
        try {
            Files.getLastModifiedTime(target, LinkOption.NOFOLLOW_LINKS);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = createTemporary(target);
        try {
            // Not a channel, which an interrupt would close: a stopped run must still be able to save.
            try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
                copyAccess(target, temporary);
                writeBuffered(content, out);
                out.getFD().sync();
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    // Files.createTempFile would make the new file private, whatever the user's umask.
    private static Path createTemporary(Path target) throws IOException {
        String name =
                ".packwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return Files.createFile(target.resolveSibling(name));
    }

    private static void copyAccess(Path target, Path temporary) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only a privileged user may give a file away, and a memory stick has no permissions to keep.
        }
    }

    private static void writeBuffered(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(buffered);
        buffered.flush();
    }

    private static IOException explained(Path file, IOException failure) {
        String cause = failure instanceof FileSystemException refused ? refused.getReason() : failure.getMessage();
        if (cause == null || cause.isEmpty()) {
            cause = failure instanceof AccessDeniedException ? "permission denied" : "the file system refused";
        }
        String clause = cause.substring(0, 1).toLowerCase(Locale.ROOT) + cause.substring(1);
        return new IOException(file + ": cannot be written: " + clause, failure);
    }
}
