package org.packwright.ui.sprites;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.packwright.model.InvalidValueException;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.write.AtlasFiles;
import org.packwright.sprites.write.AtlasFormat;
import org.packwright.ui.FileDialogs;

/** What the export dialog holds. All but the extrusion start as they were last time. */
final class ExportChoices {
    private static final String IMAGE_KEY = "image";
    private static final String FORMATS_KEY = "formats";
    private static final String PREFIX_KEY = "classPrefix";

    private final IDialogSettings memory = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
            .getDialogSettings();
    private final Set<AtlasFormat> formats = EnumSet.of(AtlasFormat.PNG);
    private String image;
    private String classPrefix;
    private int extrude;

    ExportChoices() {
        image = recalled(
                IMAGE_KEY, FileDialogs.lastFolder().resolve("atlas.png").toString());
        classPrefix = recalled(PREFIX_KEY, AtlasFiles.DEFAULT_PREFIX);
        List<String> extensions = List.of(recalled(FORMATS_KEY, "json").split(" "));
        for (AtlasFormat format : AtlasFormat.values()) {
            if (extensions.contains(format.extension())) {
                formats.add(format);
            }
        }
    }

    String image() {
        return image;
    }

    void setImage(String path) {
        image = path.strip();
    }

    String classPrefix() {
        return classPrefix;
    }

    void setClassPrefix(String prefix) {
        classPrefix = prefix;
    }

    int extrude() {
        return extrude;
    }

    void setExtrude(int pixels) {
        extrude = pixels;
    }

    boolean has(AtlasFormat format) {
        return formats.contains(format);
    }

    void set(AtlasFormat format, boolean wanted) {
        if (wanted) {
            formats.add(format);
        } else {
            formats.remove(format);
        }
    }

    /** Why the atlas cannot be written so, if it cannot. */
    Optional<String> objectionTo(Atlas atlas) {
        try {
            if (image.isEmpty() || image.endsWith(File.separator)) {
                return Optional.of("Give the image a name.");
            }
            files().checkTurns(atlas);
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("The image's path is not valid: " + e.getReason());
        } catch (InvalidValueException e) {
            String subject = switch (e.field()) {
                case "rotate" -> "This layout has turned sprites, which";
                case "css-prefix" -> "The prefix";
                default -> "The file";
            };
            return Optional.of(
                    subject + String.valueOf(e.getMessage()).substring(e.field().length()) + ".");
        }
    }

    AtlasFiles files() {
        String stem = image.replaceFirst("(?i)\\.png$", "");
        return new AtlasFiles(
                formats.stream()
                        .map(format -> Path.of(stem + "." + format.extension()))
                        .toList(),
                classPrefix);
    }

    void remember() {
        memory.put(IMAGE_KEY, new File(image).getAbsolutePath());
        memory.put(
                FORMATS_KEY,
                String.join(" ", formats.stream().map(AtlasFormat::extension).toList()));
        memory.put(PREFIX_KEY, classPrefix);
    }

    private String recalled(String key, String otherwise) {
        return Objects.requireNonNullElse(memory.get(key), otherwise);
    }
}
