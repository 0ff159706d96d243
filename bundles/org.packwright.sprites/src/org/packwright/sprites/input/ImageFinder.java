package org.packwright.sprites.input;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.packwright.sprites.ImageNames;
import org.packwright.sprites.image.PngEncoder;

/**
 * Lists the images among files and folders, the same whatever their order. Folders are searched to any depth, past
 * hidden files and the pages of other atlases.
 */
public final class ImageFinder {
    private final Predicate<Path> isOutput;
    private final Findings findings;
    private final Map<Path, Candidate> candidates = new TreeMap<>();
    private final SortedSet<Path> unsupported = new TreeSet<>();

    private ImageFinder(Predicate<Path> isOutput, Findings findings) {
        this.isOutput = isOutput;
        this.findings = findings;
    }

    /** A page that an earlier run left where {@code isOutput} says this one writes is left out even if it is named. */
    public static List<ImageFile> find(List<Path> paths, Predicate<Path> isOutput, Findings findings) {
        ImageFinder finder = new ImageFinder(isOutput, findings);
        paths.forEach(finder::search);
        findings.noticeAll(finder.unsupported, "left out: only PNG, JPEG, GIF and BMP can be read");
        if (finder.candidates.isEmpty() && findings.faults().isEmpty()) {
            paths.forEach(path -> findings.fault(path, "no PNG, JPEG, GIF or BMP image to pack"));
        }
        return Candidate.named(List.copyOf(finder.candidates.values()));
    }

    private void search(Path path) {
        if (Files.isDirectory(path)) {
            try {
                Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walker(path));
            } catch (IOException e) {
                findings.fault(path, e);
            }
        } else if (isOutput.test(path) && PngEncoder.isPage(path)) {
            findings.notice(path, "left out: it is this atlas, from an earlier run");
        } else {
            add(new Candidate(path, 1));
        }
    }

    private void add(Candidate candidate) {
        candidates.merge(
                candidate.absolute(), candidate, (first, second) -> first.depth() >= second.depth() ? first : second);
    }

    @NonNullByDefault({})
    private final class Walker extends SimpleFileVisitor<Path> {
        private final Path root;

        Walker(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = file.getFileName().toString();
            if (!isHidden(file) && ImageNames.isUnsupportedImage(name)) {
                unsupported.add(file);
            }
            if (isHidden(file) || !ImageNames.isImage(name)) {
                return FileVisitResult.CONTINUE;
            }
            if (!PngEncoder.isPage(file)) {
                add(new Candidate(file, root.relativize(file).getNameCount()));
            } else if (!isOutput.test(file)) {
                findings.notice(file, "left out: it is a page of another atlas");
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!isHidden(file) && !(failure instanceof FileSystemLoopException)) {
                findings.fault(file, failure);
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean isHidden(Path path) {
            return !path.equals(root) && path.getFileName().toString().startsWith(".");
        }
    }
}
