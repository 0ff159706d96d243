package org.packwright.ui;

import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/** Builds a read-only table over a list of rows. Its columns share the width, in proportion to their least widths. */
public final class Columns<R> {
    private final Class<R> rowType;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final TableViewer viewer;

    /** The table is all that the parent may hold. */
    public Columns(Composite parent, Class<R> rowType) {
        this.rowType = rowType;
        parent.setLayout(layout);
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
    }

    public Columns<R> text(String heading, int width, Function<R, String> text) {
        return add(heading, SWT.LEFT, width, text, row -> null);
    }

    public Columns<R> text(String heading, int width, Function<R, String> text, Function<R, @Nullable Icon> icon) {
        return add(heading, SWT.LEFT, width, text, icon);
    }

    public Columns<R> number(String heading, int width, Function<R, String> text) {
        return add(heading, SWT.RIGHT, width, text, row -> null);
    }

    public TableViewer viewer() {
        return viewer;
    }

    private Columns<R> add(
            String heading, int alignment, int width, Function<R, String> text, Function<R, @Nullable Icon> icon) {
        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(heading);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(width, width));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            @NonNullByDefault({})
            public String getText(Object row) {
                return text.apply(rowType.cast(row));
            }

            @Override
            @NonNullByDefault({})
            public @Nullable Image getImage(Object row) {
                Icon shown = icon.apply(rowType.cast(row));
                return shown == null ? null : shown.image();
            }
        });
        return this;
    }
}
