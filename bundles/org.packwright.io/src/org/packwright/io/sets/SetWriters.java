package org.packwright.io.sets;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.io.text.Extensions;
import org.packwright.model.PieceSet;
import org.packwright.model.Unit;

/** The registry of writers. */
public final class SetWriters {
    private static final List<SetWriter> ALL = List.of(new SavedSet(), new CsvSetWriter(), new PlainSetWriter());

    private SetWriters() {}

    public static List<String> extensions() {
        return ALL.stream().map(SetWriter::extension).toList();
    }

    public static void write(PieceSet set, Path file) throws IOException {
        SetWriter writer = writerOf(file).orElseThrow(() -> Extensions.notWritable(file, extensions()));
        AtomicFile.writeToReopen(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            writer.write(set, out);
            out.flush();
        });
    }

    public static void writeCsv(PieceSet set, Writer out) throws IOException {
        Writer buffered = new BufferedWriter(out);
        CsvSetWriter.write(set.problem().pieces(), Unit.NONE, buffered);
        buffered.flush();
    }

    /** A format that cannot be written holds nothing. */
    public static List<String> losses(PieceSet set, Path file) {
        Set<Feature> held = writerOf(file).map(SetWriter::holds).orElse(Set.of());
        return Stream.of(Feature.values())
                .filter(feature -> !held.contains(feature) && feature.isUsedBy(set))
                .map(Feature::phrase)
                .toList();
    }

    private static Optional<SetWriter> writerOf(Path file) {
        String extension = Extensions.of(file);
        return ALL.stream()
                .filter(writer -> writer.extension().equals(extension))
                .findFirst();
    }
}
