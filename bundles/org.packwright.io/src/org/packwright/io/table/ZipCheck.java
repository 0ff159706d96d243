package org.packwright.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;
import org.packwright.model.Limits;

/** Unpacks a workbook into nothing before it is read, since the sizes that a zip file states may be lies. */
final class ZipCheck {
    private static final int MAX_ENTRIES = 10_000;

    /** Real sheets pack to about a tenth; only a file made to fill the memory packs this well. */
    private static final int MAX_EXPANSION = 200;

    private static final long HARMLESS_BYTES = 16 << 20;

    private ZipCheck() {}

    static void check(Source source) throws BadFileException {
        try (SeekableByteChannel bytes = open(source);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_ENTRIES || zip.getEntry("[Content_Types].xml") == null) {
                throw source.fault(0, "is a zip file but no .xlsx workbook; save it as .xlsx or CSV");
            }
            long packed = entries.stream()
                    .mapToLong(ZipArchiveEntry::getCompressedSize)
                    .sum();
            long limit = Math.min(Limits.MAX_FILE_BYTES, Math.max(HARMLESS_BYTES, packed * MAX_EXPANSION));
            long left = limit
                    - entries.stream()
                            .mapToLong(entry -> Math.min(Math.max(entry.getSize(), 0), limit + 1))
                            .sum();
            if (left < 0 || !unpacksWithin(zip, entries, limit, source)) {
                throw source.fault(
                        0,
                        "expands to more than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB or " + MAX_EXPANSION
                                + " times its size");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw SheetGrid.damaged(source, 0);
        }
    }

    private static boolean unpacksWithin(ZipFile zip, List<ZipArchiveEntry> entries, long limit, Source source)
            throws IOException, BadFileException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (ZipArchiveEntry entry : entries) {
            FilledRows rows = new FilledRows();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0 && total <= limit; read = in.read(buffer)) {
                    total += read;
                    rows.scan(buffer, read);
                }
            }
            // A title and a header may stand above the pieces.
            if (rows.count() > Limits.MAX_COPIES + Grid.SAMPLE_ROWS) {
                throw source.fault(
                        0, "has a sheet of " + rows.count() + " rows; the limit is " + Limits.MAX_COPIES + " copies");
            }
        }
        return total <= limit;
    }

    private static SeekableByteChannel open(Source source) throws IOException {
        Optional<Path> file = source.file();
        return file.isPresent()
                ? Files.newByteChannel(file.get())
                : new SeekableInMemoryByteChannel(source.firstBytes(Integer.MAX_VALUE));
    }
}
