package org.packwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.packwright.ui.Editors;
import org.packwright.ui.Examples;
import org.packwright.ui.FileInput;
import org.packwright.ui.Ids;
import org.packwright.ui.testing.Dialogs;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;
import org.packwright.ui.testing.WorkbenchTest;

@WorkbenchTest
class ProductTest {
    private static final String NEW_SET = "org.packwright.app.newSet";

    private final Shell window = Ui.page().getWorkbenchWindow().getShell();

    @Test
    void aViewThatFillsAPerspectiveIsShownThere() {
        ShowViewMenu.show(Ui.page(), Ids.COMPARE_VIEW);

        assertEquals(Ids.COMPARE_PERSPECTIVE, Ui.page().getPerspective().getId());
    }

    @Test
    void onlyEditorsOfFilesOutliveACrash() {
        Editors.open(Ui.page(), new FileInput(Examples.first().orElseThrow()), Ids.SET_EDITOR);
        Ui.execute(NEW_SET);

        ProductAdvisor.closeEditorsWithoutFile(Ui.page());

        assertEquals(1, Ui.page().getEditorReferences().length);
        assertEquals("kitchen-cabinet.pwset", Ui.page().getEditorReferences()[0].getTitle());
    }

    @Test
    void startsAsPackwrightWithOneWindow() {
        assertEquals("Packwright", Platform.getProduct().getName());
        assertEquals(1, PlatformUI.getWorkbench().getWorkbenchWindowCount());
        assertTrue(window.getImages().length > 0);
        assertTrue(Examples.first().isPresent());
    }

    @Test
    void hasOnlyItsOwnMenus() {
        assertEquals(
                List.of("File", "Edit", "Run", "Window", "Help"),
                Stream.of(window.getMenuBar().getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList());
    }

    @Test
    void theToolbarHasOneSolveButton() {
        Ui.execute(NEW_SET);

        assertEquals(
                1,
                Widgets.all(window, ToolBar.class).stream()
                        .flatMap(toolBar -> Stream.of(toolBar.getItems()))
                        .filter(item -> item.getText().equals("Solve"))
                        .count());
    }

    @Test
    void newSetsGetNamesOfTheirOwn() {
        Ui.execute(NEW_SET);
        Ui.execute(NEW_SET);

        assertEquals("Untitled 2", Ui.page().getActiveEditor().getTitle());
    }

    @Test
    void theAboutBoxGivesTheVersion() {
        String about = Dialogs.answer("Close", () -> Ui.execute("org.packwright.app.about"));

        assertTrue(about.matches("(?s).*Packwright \\d+\\.\\d+\\.\\d+\n.*"), about);
    }
}
