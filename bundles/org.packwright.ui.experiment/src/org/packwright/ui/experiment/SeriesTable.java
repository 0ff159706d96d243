package org.packwright.ui.experiment;

import java.util.List;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.packwright.io.display.Palette;
import org.packwright.io.experiment.Series;

/** A table with a row for each configuration, marked with its colour in the plot. It keeps its selection. */
final class SeriesTable {
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Table table;
    private final ResourceManager images;

    SeriesTable(Composite parent, int style) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        table = new Table(holder, style | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        images = new LocalResourceManager(JFaceResources.getResources(), table);
    }

    Control control() {
        return table.getParent();
    }

    Table table() {
        return table;
    }

    /** Columns share the width in proportion to their least widths. */
    void addColumn(String heading, int alignment, int leastWidth) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(heading);
        layout.setColumnData(column, new ColumnWeightData(leastWidth, leastWidth));
    }

    void show(List<List<String>> rows) {
        table.setItemCount(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            TableItem item = table.getItem(row);
            item.setText(rows.get(row).toArray(String[]::new));
            if (item.getImage() == null) {
                item.setImage(images.create(new Swatch(Series.colourOf(row))));
            }
        }
    }

    /** A square with a white rim, which shows on a selected row too, and some room before the text. */
    private static final class Swatch extends ImageDescriptor {
        private static final int SWATCH_SIDE = 14;
        private static final int SWATCH_WIDTH = 18;
        private static final int CLEAR = 0;
        private static final int RIM = 1;
        private static final int FILL = 2;

        private final int colour;

        Swatch(int colour) {
            this.colour = colour;
        }

        @Override
        public ImageData getImageData(int zoom) {
            RGB paper = ScreenPen.colourOf(Palette.PAPER).getRGB();
            PaletteData colours =
                    new PaletteData(paper, paper, ScreenPen.colourOf(colour).getRGB());
            ImageData image = new ImageData(SWATCH_WIDTH, SWATCH_SIDE, 2, colours);
            image.transparentPixel = CLEAR;
            for (int x = 0; x < SWATCH_SIDE; x++) {
                for (int y = 0; y < SWATCH_SIDE; y++) {
                    boolean rim = x % (SWATCH_SIDE - 1) == 0 || y % (SWATCH_SIDE - 1) == 0;
                    image.setPixel(x, y, rim ? RIM : FILL);
                }
            }
            return image.scaledTo(SWATCH_WIDTH * zoom / 100, SWATCH_SIDE * zoom / 100);
        }
    }
}
