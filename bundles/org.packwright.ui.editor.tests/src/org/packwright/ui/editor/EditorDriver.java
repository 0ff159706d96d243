package org.packwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.packwright.io.SetFiles;
import org.packwright.model.Piece;
import org.packwright.model.PieceSet;
import org.packwright.model.Problem;
import org.packwright.ui.Editors;
import org.packwright.ui.SetEditor;
import org.packwright.ui.editor.form.Field;
import org.packwright.ui.testing.Ui;
import org.packwright.ui.testing.Widgets;

/** Works a set editor through its widgets and the workbench's commands. */
public record EditorDriver(SetEditor editor) {

    public static EditorDriver open(Path file) {
        Editors.openFiles(Ui.page(), List.of(file));
        Ui.waitForJobs();
        return active();
    }

    public static EditorDriver open(Piece... pieces) {
        Editors.openSet(Ui.page(), "Untitled", PieceSet.of(Problem.of(List.of(pieces))));
        Ui.flush();
        return active();
    }

    /** Writes a set file and opens it. */
    public static EditorDriver open(Path file, Piece... pieces) throws IOException {
        SetFiles.write(PieceSet.of(Problem.of(List.of(pieces))), file);
        return open(file);
    }

    public static EditorDriver active() {
        return new EditorDriver((SetEditor) Ui.page().getActiveEditor());
    }

    public static Piece piece(String name, long width, long height) {
        return Piece.of(width, height).withName(name);
    }

    public Control root() {
        return Widgets.of(editor);
    }

    /** The table that is in front. */
    public Table table() {
        return Widgets.all(root(), Table.class).stream()
                .filter(Table::isVisible)
                .findFirst()
                .orElseThrow();
    }

    /** The rows as they are shown, with a bar between cells. The line for a new row is left out. */
    public List<String> rows() {
        return IntStream.range(0, table().getItemCount() - 1)
                .mapToObj(this::row)
                .toList();
    }

    public String row(int line) {
        TableItem item = table().getItem(line);
        return IntStream.range(1, table().getColumnCount())
                .mapToObj(item::getText)
                .collect(Collectors.joining("|"));
    }

    public String status() {
        return Widgets.first(table().getParent(), CLabel.class).getText();
    }

    /** Notices, field labels and errors. */
    public String labels() {
        return Widgets.text(root());
    }

    public Problem problem() {
        return editor.snapshot().problem();
    }

    /** Types into the table. A tab is the Tab key and a line feed is Enter. */
    public EditorDriver type(String keys) {
        for (char key : keys.toCharArray()) {
            Text cell = Widgets.first(table(), Text.class);
            Event event = new Event();
            if (key == '\t' || key == '\n') {
                event.detail = key == '\t' ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_RETURN;
                (cell.getVisible() ? cell : table()).notifyListeners(SWT.Traverse, event);
            } else if (cell.getVisible()) {
                cell.append(String.valueOf(key));
            } else {
                event.character = key;
                table().notifyListeners(SWT.KeyDown, event);
            }
        }
        return this;
    }

    /** Presses keys such as {@code SWT.SHIFT | SWT.ARROW_DOWN} in the table. */
    public EditorDriver press(int... keys) {
        for (int key : keys) {
            Event event = new Event();
            event.keyCode = key & SWT.KEY_MASK;
            event.stateMask = key & SWT.MODIFIER_MASK;
            table().notifyListeners(SWT.KeyDown, event);
        }
        return this;
    }

    public EditorDriver goTo(int line, int column) {
        press(SWT.MOD1 | SWT.HOME);
        IntStream.range(0, line).forEach(step -> press(SWT.ARROW_DOWN));
        IntStream.range(0, column).forEach(step -> press(SWT.ARROW_RIGHT));
        return this;
    }

    /** Runs one of the workbench's edit commands, such as {@code undo}. */
    public EditorDriver edit(String command) {
        Ui.execute("org.eclipse.ui.edit." + command);
        Ui.waitForJobs();
        return this;
    }

    /** Runs one of the editor's own commands, such as {@code addRow}. */
    public EditorDriver run(String command) {
        Ui.execute("org.packwright.ui.editor." + command);
        return this;
    }

    public EditorDriver paste(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        return edit("paste");
    }

    public void save() {
        Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    }

    public void close() {
        Ui.page().closeEditor(editor, false);
    }

    public void sortBy(int column) {
        table().getColumn(column + 1).notifyListeners(SWT.Selection, new Event());
        Ui.waitForJobs();
    }

    public void filter(String text, int rowsLeft) {
        Widgets.all(root(), Text.class).stream()
                .filter(field -> field.getMessage().equals("Filter"))
                .forEach(field -> field.setText(text));
        Ui.waitUntil("the rows are filtered", () -> table().getItemCount() == rowsLeft + 1);
    }

    public EditorDriver turnTo(String tabTitle) {
        for (CTabFolder folder : Widgets.all(root(), CTabFolder.class)) {
            Stream.of(folder.getItems())
                    .filter(tab -> tab.getText().equals(tabTitle))
                    .forEach(tab -> {
                        folder.setSelection(tab);
                        folder.notifyListeners(SWT.Selection, new Event());
                    });
        }
        return this;
    }

    public EditorDriver set(String key, String text) {
        set(root(), key, text);
        return this;
    }

    public boolean offers(String key) {
        return field(root(), key).getVisible();
    }

    public String textOf(String key) {
        return ((Text) field(root(), key)).getText();
    }

    public void follow(String linkText) {
        Link link = Widgets.all(root(), Link.class).stream()
                .filter(candidate ->
                        candidate.isVisible() && candidate.getText().contains(linkText))
                .findFirst()
                .orElseThrow();
        Event event = new Event();
        event.text = linkText;
        link.notifyListeners(SWT.Selection, event);
        Ui.waitForJobs();
    }

    /** Fills in the field of a form. */
    public static void set(Control root, String key, String text) {
        Control input = field(root, key);
        assertTrue(input.getVisible(), () -> key + " is hidden");
        if (input instanceof Text entry) {
            entry.setText(text);
            return;
        }
        if (input instanceof Combo combo) {
            combo.select(combo.indexOf(text));
        } else {
            ((Button) input).setSelection(Boolean.parseBoolean(text));
        }
        input.notifyListeners(SWT.Selection, new Event());
    }

    private static Control field(Control root, String key) {
        return Widgets.all(root, Control.class).stream()
                .filter(control ->
                        control.getData() instanceof Field field && field.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
