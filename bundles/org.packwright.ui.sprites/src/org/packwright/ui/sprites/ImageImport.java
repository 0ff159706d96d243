package org.packwright.ui.sprites;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.packwright.io.BadFileException;
import org.packwright.model.PieceSet;
import org.packwright.sprites.ImageNames;
import org.packwright.sprites.Sprite;
import org.packwright.sprites.input.Findings;
import org.packwright.sprites.input.ImageFinder;
import org.packwright.sprites.input.SpriteReader;
import org.packwright.sprites.pack.SpriteSet;
import org.packwright.ui.ActiveSet;
import org.packwright.ui.Background;
import org.packwright.ui.Editors;
import org.packwright.ui.FileHandler;
import org.packwright.ui.SetEditor;
import org.packwright.ui.editor.PieceTarget;

/** Makes pieces of the images and folders that are imported, opened or dropped. */
public final class ImageImport implements FileHandler {
    static final String TITLE = "Import Images";

    @Override
    public boolean accepts(Path path) {
        return Files.isDirectory(path) || ImageNames.isImage(path.toString());
    }

    @Override
    public void open(IWorkbenchPage page, List<Path> paths) {
        Findings findings = new Findings();
        Background.run(TITLE, () -> read(paths, findings), sprites -> ask(page, nameOf(paths), sprites, findings));
    }

    private static List<Sprite> read(List<Path> paths, Findings findings) throws BadFileException {
        List<Sprite> sprites = SpriteReader.read(ImageFinder.find(paths, path -> false, findings), false, findings);
        if (sprites.isEmpty()) {
            throw new BadFileException(findings.faults());
        }
        return sprites;
    }

    private static void ask(IWorkbenchPage page, String name, List<Sprite> sprites, Findings findings) {
        Optional<SetEditor> active = ActiveSet.of(page)
                .filter(editor -> editor instanceof PieceTarget target && SpriteSet.hasPictures(target.pieces()));
        ImportDialog dialog = new ImportDialog(page.getWorkbenchWindow().getShell(), sprites.size(), findings, active);
        if (dialog.open() != Window.OK) {
            return;
        }
        boolean crop = dialog.crops();
        Optional<SetEditor> chosen = active.filter(editor -> dialog.adds());
        Background.run(
                TITLE,
                () -> SpriteSet.of(
                        crop ? sprites.parallelStream().map(Sprite::cropped).toList() : sprites),
                set -> deliver(page, name, set, chosen));
    }

    private static void deliver(IWorkbenchPage page, String name, PieceSet set, Optional<SetEditor> target) {
        // The editor may have been closed in the meantime.
        target.filter(editor -> page.getReference(editor) != null)
                .map(PieceTarget.class::cast)
                .ifPresentOrElse(
                        editor -> editor.addPieces(TITLE, set.problem().pieces()),
                        () -> Editors.openSet(page, name, set));
    }

    /** A set goes by the folder that its images came from. */
    private static String nameOf(List<Path> paths) {
        Path first = paths.get(0).toAbsolutePath().normalize();
        Path folder = paths.size() == 1 && !ImageNames.isImage(first.toString()) ? first : first.getParent();
        return folder == null || folder.getFileName() == null
                ? "Sprites"
                : folder.getFileName().toString();
    }
}
