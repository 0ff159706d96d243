package org.packwright.sprites.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.sprites.DistinctNames;

/** An image file that is to go by the last {@code depth} parts of its path, unless another file would too. */
record Candidate(Path path, int depth) {
    /** Names that clash grow by a folder at a time, as from {@code ok.png} to {@code dark/ok.png}. */
    static List<ImageFile> named(List<Candidate> candidates) {
        List<Candidate> longer = lengthenClashing(candidates);
        if (!longer.equals(candidates)) {
            return named(longer);
        }
        // Paths can still read alike, if they hold bytes that the system's character set lacks.
        List<String> names =
                DistinctNames.of(candidates.stream().map(Candidate::name).toList(), name -> name);
        return IntStream.range(0, names.size())
                .mapToObj(index -> new ImageFile(candidates.get(index).path, names.get(index)))
                .toList();
    }

    Path absolute() {
        return path.toAbsolutePath().normalize();
    }

    private static List<Candidate> lengthenClashing(List<Candidate> candidates) {
        Map<String, Long> counts =
                candidates.stream().collect(Collectors.groupingBy(Candidate::name, Collectors.counting()));
        return candidates.stream()
                .map(candidate -> counts.getOrDefault(candidate.name(), 0L) > 1 ? candidate.lengthened() : candidate)
                .toList();
    }

    private Candidate lengthened() {
        return new Candidate(path, Math.min(depth + 1, absolute().getNameCount()));
    }

    private String name() {
        Path absolute = absolute();
        int parts = absolute.getNameCount();
        return absolute.subpath(parts - depth, parts)
                .toString()
                .replace(absolute.getFileSystem().getSeparator(), "/");
    }
}
