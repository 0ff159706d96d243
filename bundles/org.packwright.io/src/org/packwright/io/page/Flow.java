package org.packwright.io.page;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Sets panels as words are set: left to right, then in a new row, then on a new page. */
public final class Flow {
    /** Between the panels of a row. */
    public static final double GUTTER = 16;

    private static final int MOST_PARAGRAPH_LINES = 6;

    private final double pageWidth;
    private final double pageHeight;
    private final double margin;
    private final List<Page> pages = new ArrayList<>();
    private final List<Page.Placed> panels = new ArrayList<>();
    private double rowLeft;
    private double rowTop;
    private double rowBottom;
    private double widest;

    /** With an infinite height there is one page, cut down to what is on it. */
    public Flow(double pageWidth, double pageHeight, double margin) {
        this.pageWidth = pageWidth;
        this.pageHeight = pageHeight;
        this.margin = margin;
    }

    public double width() {
        return pageWidth - 2 * margin;
    }

    /** The height that is free below the current row. */
    public double roomBelow() {
        return pageHeight - 2 * margin - rowBottom;
    }

    /** The height that the content would take on an endless page as wide as this one. */
    public double heightOf(Consumer<Flow> content) {
        Flow trial = new Flow(pageWidth, Double.POSITIVE_INFINITY, margin);
        content.accept(trial);
        return trial.rowBottom;
    }

    public void add(Panel panel) {
        Rectangle2D bounds = panel.bounds();
        if (rowLeft + bounds.getWidth() > width() + 1) {
            skip(0);
        }
        if (rowTop + bounds.getHeight() > pageHeight - 2 * margin + 1) {
            newPage();
        }
        panels.add(new Page.Placed(panel, margin + rowLeft - bounds.getX(), margin + rowTop - bounds.getY()));
        widest = Math.max(widest, rowLeft + bounds.getWidth());
        rowLeft += bounds.getWidth() + GUTTER;
        rowBottom = Math.max(rowBottom, rowTop + bounds.getHeight());
    }

    /** Sets wrapped text in rows of its own. */
    public void paragraph(String text, Type type) {
        skip(0);
        for (String line : type.wrap(text, width(), MOST_PARAGRAPH_LINES)) {
            Text mark = Text.note(line, type, 0, type.size(), Text.Anchor.START);
            add(Panel.of(type.widthOf(line), type.lineHeight() + 2, List.of(mark)));
            skip(0);
        }
    }

    /** Ends the row and leaves some space, unless the page is still empty. */
    public void skip(double space) {
        rowBottom += panels.isEmpty() ? 0 : space;
        rowTop = rowBottom;
        rowLeft = 0;
    }

    public void newPage() {
        if (!panels.isEmpty()) {
            pages.add(
                    Double.isInfinite(pageHeight)
                            ? new Page(widest + 2 * margin, rowBottom + 2 * margin, List.copyOf(panels))
                            : new Page(pageWidth, pageHeight, List.copyOf(panels)));
        }
        panels.clear();
        rowBottom = 0;
        skip(0);
    }

    public List<Page> finish() {
        newPage();
        return List.copyOf(pages);
    }
}
