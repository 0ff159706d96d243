package org.packwright.sprites.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.packwright.io.BadFileException;
import org.packwright.io.Fault;
import org.packwright.io.display.Measures;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.SolveMonitor;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.input.Findings;
import org.packwright.sprites.input.ImageFile;
import org.packwright.sprites.input.ImageFinder;
import org.packwright.sprites.input.SpriteReader;
import org.packwright.sprites.pack.AtlasPacker;
import org.packwright.sprites.write.AtlasFiles;

/**
 * Reads, packs and writes. Nothing is written unless every image is sound, and no image is overwritten.
 *
 * @param inputs image files, and folders of them
 */
public record AtlasJob(List<Path> inputs, boolean crop, AtlasPacker packer, AtlasFiles outputs) {
    public AtlasJob {
        inputs = List.copyOf(inputs);
        if (packer.rules().rotate()) {
            outputs.turn();
        }
    }

    /** A job whose images have all been read and found to fit. */
    @FunctionalInterface
    public interface Ready {
        /** Returns the atlas that was written. */
        Atlas packAndWrite(SolveMonitor monitor) throws IOException, BadFileException, NoLayoutException;
    }

    /**
     * Does all that comes before the search.
     *
     * @throws BadFileException naming every image that is unreadable or too large, if one is unreadable
     * @throws NoLayoutException naming every image that is too large, if that is all
     */
    public Ready read(Consumer<String> notices) throws IOException, BadFileException, NoLayoutException {
        outputs.checkWritable();
        Findings findings = new Findings();
        List<ImageFile> files = ImageFinder.find(inputs, outputs::isPageImage, findings);
        protect(files, 1);
        List<Sprite> sprites = SpriteReader.read(files, crop, findings);
        findings.notices().forEach(notices);
        refuse(findings.faults(), misfits(files, sprites));
        return monitor -> {
            Atlas atlas = packer.pack(sprites, monitor);
            protect(files, atlas.pages().size());
            outputs.write(atlas);
            return atlas;
        };
    }

    private void protect(List<ImageFile> files, int pages) throws BadFileException {
        for (Path output : outputs.paths(pages)) {
            if (files.stream().anyMatch(file -> AtlasFiles.isSameFile(output, file.path()))) {
                throw new BadFileException(
                        output.toString(),
                        "is one of the images to pack, and would be overwritten; name the atlas otherwise, "
                                + "or remove this file if it is an old atlas");
            }
        }
    }

    private List<Fault> misfits(List<ImageFile> files, List<Sprite> sprites) {
        Map<String, Path> paths = files.stream().collect(Collectors.toMap(ImageFile::name, ImageFile::path));
        List<Fault> misfits = new ArrayList<>();
        for (Sprite sprite : sprites) {
            packer.rules()
                    .misfit(sprite)
                    .ifPresent(cause -> misfits.add(new Fault(String.valueOf(paths.get(sprite.name())), 0, cause)));
        }
        return misfits;
    }

    private static void refuse(List<Fault> unreadable, List<Fault> misfits) throws BadFileException, NoLayoutException {
        List<Fault> all = new ArrayList<>(unreadable);
        all.addAll(misfits);
        all.sort(Comparator.comparing(Fault::file));
        if (!unreadable.isEmpty()) {
            throw new BadFileException(all);
        }
        if (!misfits.isEmpty()) {
            throw new NoLayoutException(Measures.count(all.size(), "image") + " cannot fit the limits:"
                    + all.stream().map(fault -> "\n  " + fault).collect(Collectors.joining()));
        }
    }
}
