package org.packwright.ui.editor.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.packwright.io.SetFiles;
import org.packwright.model.PieceSet;
import org.packwright.ui.editor.document.Draft;

/**
 * What writing a draft to a file would keep and what it would not.
 *
 * @param mistakes rows and fields that no file can hold
 * @param losses what this file's format cannot hold, but a set file can
 */
record SavePlan(Path path, PieceSet set, List<String> mistakes, List<String> losses) {

    static SavePlan of(Draft draft, Path path, boolean replacesForeignFile) {
        PieceSet set = draft.toSet();
        List<String> mistakes = new ArrayList<>(draft.mistakes());
        if (!draft.usesStock() && !draft.stock().isEmpty()) {
            mistakes.add("The stock table, which is saved only while the goal is stock sheets");
        }
        List<String> losses = new ArrayList<>(SetFiles.losses(set, path));
        if (replacesForeignFile) {
            losses.add("whatever else the file holds now, such as comments, other columns and rows left out");
        }
        return new SavePlan(path, set, mistakes, losses);
    }

    String fileName() {
        return String.valueOf(path.getFileName());
    }

    KnownFile write() throws IOException {
        SetFiles.write(set, path);
        return new KnownFile(path, FileStamp.of(path), false);
    }
}
