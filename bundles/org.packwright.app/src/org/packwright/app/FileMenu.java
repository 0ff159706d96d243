package org.packwright.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.packwright.ui.Editors;
import org.packwright.ui.Examples;
import org.packwright.ui.RecentFiles;

/** A menu of files to open. */
public abstract class FileMenu extends CompoundContributionItem {
    /** File > Open Example. */
    public static final class OfExamples extends FileMenu {
        @Override
        List<Path> files() {
            return Examples.list();
        }

        @Override
        String label(Path file) {
            return String.valueOf(file.getFileName());
        }
    }

    /** File > Open Recent. */
    public static final class OfRecent extends FileMenu {
        @Override
        List<Path> files() {
            return RecentFiles.list();
        }

        @Override
        String label(Path file) {
            return file.getFileName() + "  –  " + file.getParent();
        }
    }

    abstract List<Path> files();

    abstract String label(Path file);

    @Override
    protected IContributionItem[] getContributionItems() {
        List<Path> files = files();
        if (files.isEmpty()) {
            Action none = new Action("None") {};
            none.setEnabled(false);
            return new IContributionItem[] {new ActionContributionItem(none)};
        }
        return files.stream().map(this::item).toArray(IContributionItem[]::new);
    }

    private IContributionItem item(Path file) {
        // JFace reads "&" as a mnemonic, and what follows the last "@" as a shortcut.
        String label = label(file).replace("&", "&&");
        return new ActionContributionItem(new Action(label.contains("@") ? label + "@" : label) {
            @Override
            public void run() {
                Editors.openFiles(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), List.of(file));
            }
        });
    }
}
