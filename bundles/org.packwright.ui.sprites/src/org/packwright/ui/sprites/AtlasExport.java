package org.packwright.ui.sprites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.packwright.io.BadFileException;
import org.packwright.model.Layout;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.ImageNames;
import org.packwright.sprites.image.PngEncoder;
import org.packwright.sprites.pack.LayoutAtlas;
import org.packwright.sprites.write.AtlasFiles;
import org.packwright.ui.Background;
import org.packwright.ui.StatusLine;

/** The steps of an export, which alternate between the background and the user. */
record AtlasExport(IWorkbenchWindow window, Layout layout) {
    static final String TITLE = "Export Atlas";

    private static final int LISTED_FILES = 10;

    void start() {
        Background.run(TITLE, () -> LayoutAtlas.of(layout), this::askForFiles);
    }

    private void askForFiles(Atlas plain) {
        ExportChoices choices = new ExportChoices();
        int room = LayoutAtlas.roomToExtrude(layout.problem());
        if (new ExportDialog(window.getShell(), plain, room, choices).open() == Window.OK) {
            choices.remember();
            Atlas atlas = new Atlas(plain.pages(), choices.extrude());
            AtlasFiles files = choices.files();
            Background.run(TITLE, () -> replaced(files.paths(atlas.pages().size())), existing -> {
                if (existing.isEmpty() || mayReplace(existing)) {
                    Background.run(TITLE, () -> write(atlas, files), StatusLine::tell);
                }
            });
        }
    }

    /** A set does not know where its images came from, so any image that is not an atlas might be one of them. */
    private static List<Path> replaced(List<Path> paths) throws BadFileException {
        List<Path> existing = paths.stream().filter(Files::exists).toList();
        for (Path file : existing) {
            if (ImageNames.isImage(file.toString()) && !PngEncoder.isPage(file)) {
                throw new BadFileException(
                        file.toString(), "is not an atlas made by Packwright, so it is kept; choose another name");
            }
        }
        return existing;
    }

    private boolean mayReplace(List<Path> existing) {
        String names = existing.stream()
                .limit(LISTED_FILES)
                .map(file ->
                        LegacyActionTools.escapeMnemonics(file.getFileName().toString()))
                .collect(Collectors.joining(", ", "", existing.size() > LISTED_FILES ? " and more" : ""));
        String question = "Replace " + names + "?";
        return MessageDialog.open(
                        MessageDialog.QUESTION, window.getShell(), TITLE, question, SWT.NONE, "Replace", "Cancel")
                == Window.OK;
    }

    private static String write(Atlas atlas, AtlasFiles files) throws IOException {
        files.write(atlas);
        return "Exported " + atlas.summary() + " to " + files.image();
    }
}
