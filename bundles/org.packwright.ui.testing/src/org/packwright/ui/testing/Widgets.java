package org.packwright.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;

/** Finds, reads and works the real widgets. */
public final class Widgets {
    private Widgets() {}

    /** The control that holds everything a view or an editor shows. */
    public static Control of(IWorkbenchPart part) {
        return (Control) part.getSite().getService(MPart.class).getWidget();
    }

    /** Every control of a type at or under the root, in the order of their creation. */
    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast).toList();
    }

    public static <T extends Control> T first(Control root, Class<T> type) {
        List<T> found = all(root, type);
        assertTrue(!found.isEmpty(), () -> "There is no " + type.getSimpleName());
        return found.get(0);
    }

    /** The texts of all visible labels, a line each. */
    public static String text(Control root) {
        return String.join(
                "\n",
                all(root, Label.class).stream()
                        .filter(Label::isVisible)
                        .map(Label::getText)
                        .toList());
    }

    public static void press(Control root, String buttonText) {
        Button button = all(root, Button.class).stream()
                .filter(candidate -> candidate.getText().replace("&", "").equals(buttonText))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no button " + buttonText));
        assertTrue(button.isEnabled(), () -> buttonText + " is disabled");
        if ((button.getStyle() & (SWT.CHECK | SWT.TOGGLE | SWT.RADIO)) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Presses a button in a view's toolbar. */
    public static void runAction(IViewPart view, String text) {
        IAction action = Stream.of(
                        view.getViewSite().getActionBars().getToolBarManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(candidate -> candidate.getText().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no button " + text));
        assertTrue(action.isEnabled(), () -> text + " is disabled");
        action.run();
        Ui.flush();
    }

    /** The cells under a heading, from the top. */
    public static List<String> column(Table table, String heading) {
        int column = IntStream.range(0, table.getColumnCount())
                .filter(index -> table.getColumn(index).getText().equals(heading))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no column " + heading));
        return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
    }

    public static void select(Table table, int... rows) {
        table.setSelection(rows);
        notifyOfRow(table, SWT.Selection, table.getItem(rows[0]));
    }

    public static void doubleClick(Table table, int row) {
        select(table, row);
        notifyOfRow(table, SWT.DefaultSelection, table.getItem(row));
    }

    private static void notifyOfRow(Table table, int eventType, TableItem row) {
        Event event = new Event();
        event.item = row;
        table.notifyListeners(eventType, event);
        Ui.flush();
    }

    private static Stream<Control> tree(Control root) {
        Stream<Control> children = root instanceof Composite composite
                ? Stream.of(composite.getChildren()).flatMap(Widgets::tree)
                : Stream.empty();
        return Stream.concat(Stream.of(root), children);
    }
}
