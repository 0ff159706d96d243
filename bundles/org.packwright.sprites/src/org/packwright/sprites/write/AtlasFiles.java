package org.packwright.sprites.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.atomic.AtomicFile;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.Frame;
import org.packwright.sprites.image.Turn;

/**
 * The files that an atlas is to be written to, in the formats that their extensions name.
 *
 * @param outputs one PNG, and at most one file of each other format
 * @param classPrefix what every CSS class starts with
 */
public record AtlasFiles(List<Path> outputs, String classPrefix) {
    public static final String DEFAULT_PREFIX = "sprite-";

    private static final Pattern PAGE_NUMBER = Pattern.compile("-(\\d{1,9})\\.\\w+$");

    public AtlasFiles {
        outputs = List.copyOf(outputs);
        List<AtlasFormat> formats = outputs.stream().map(AtlasFormat::of).toList();
        if (!formats.contains(AtlasFormat.PNG)) {
            throw new InvalidValueException("output", "must include a .png file, for the others to describe");
        }
        for (AtlasFormat format : formats) {
            if (formats.indexOf(format) != formats.lastIndexOf(format)) {
                throw new InvalidValueException("output", "can include only one ." + format.extension() + " file");
            }
        }
        if (formats.contains(AtlasFormat.LIBGDX)) {
            GdxWriter.checkImageName(outputs.get(formats.indexOf(AtlasFormat.PNG)));
        }
        if (!classPrefix.matches("[A-Za-z_][\\w-]*")) {
            throw new InvalidValueException(
                    "css-prefix",
                    "must be a letter, then letters, digits, - or _, but is " + Decimals.quote(classPrefix));
        }
    }

    /** The way in which all the formats turn a sprite. Throws {@link InvalidValueException} if there is none. */
    public Turn turn() {
        List<Turn> turns = new ArrayList<>(List.of(Turn.values()));
        for (Path output : outputs) {
            List<Turn> own = AtlasFormat.of(output).turns();
            if (own.isEmpty()) {
                throw new InvalidValueException(
                        "rotate",
                        "cannot go with " + output.getFileName() + ": CSS cannot show a turned sprite upright");
            }
            turns.retainAll(own);
        }
        if (turns.isEmpty()) {
            throw new InvalidValueException(
                    "rotate",
                    "cannot go with both .json and .atlas: JSON turns sprites clockwise and libGDX "
                            + "counter-clockwise, so each needs a PNG of its own");
        }
        return turns.get(0);
    }

    /** Throws {@link InvalidValueException} if the atlas has a turned sprite and there is no {@link #turn()}. */
    public void checkTurns(Atlas atlas) {
        if (atlas.frames().stream().anyMatch(Frame::turned)) {
            turn();
        }
    }

    /** Fails now if the outputs could not be written later. */
    public void checkWritable() throws IOException {
        for (Path output : outputs) {
            AtomicFile.checkWritable(output);
        }
    }

    /** Whether the file is where a page's image goes, if the atlas has enough pages. */
    public boolean isPageImage(Path file) {
        Matcher number = PAGE_NUMBER.matcher(file.toString());
        return isSameFile(file, image())
                || number.find() && isSameFile(file, Target.pagePath(image(), Integer.parseInt(number.group(1)) - 1));
    }

    /** Every file that an atlas of so many pages takes. */
    public List<Path> paths(int pages) {
        return targets(pages).stream().map(Target::path).toList();
    }

    /** Replaces no file until every one has its content and can be written. */
    public void write(Atlas atlas) throws IOException {
        checkTurns(atlas);
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        for (Target target : targets(atlas.pages().size())) {
            AtomicFile.checkWritable(target.path());
            contents.put(target.path(), target.format().writer().write(atlas, target));
        }
        for (Map.Entry<Path, byte[]> content : contents.entrySet()) {
            AtomicFile.write(content.getKey(), out -> out.write(content.getValue()));
        }
    }

    /** Sees through links. A file that does not exist is the same as no other. */
    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    /** The picture of the first page. */
    public Path image() {
        return outputsOf(AtlasFormat.PNG).get(0);
    }

    List<Path> outputsOf(AtlasFormat format) {
        return outputs.stream()
                .filter(output -> AtlasFormat.of(output) == format)
                .toList();
    }

    private List<Target> targets(int pages) {
        List<Target> targets = new ArrayList<>();
        for (Path output : outputs) {
            int files = AtlasFormat.of(output).hasFilePerPage() ? pages : 1;
            for (int page = 0; page < files; page++) {
                targets.add(new Target(this, output, page));
            }
        }
        return targets;
    }
}
