package org.packwright.solver.engine;

/** Copies of shapes at grid positions. It is filled once, and then only read. */
public final class Packing {
    private final Shapes shapes;
    private final int[] shapeOf;
    private final int[] xs;
    private final int[] ys;
    private final boolean[] turned;
    private int size;
    private int width;
    private int height;
    private long placedArea;

    /** An empty packing with room for every copy. */
    public Packing(Shapes shapes) {
        this.shapes = shapes;
        shapeOf = new int[shapes.copies()];
        xs = new int[shapes.copies()];
        ys = new int[shapes.copies()];
        turned = new boolean[shapes.copies()];
    }

    public void add(int shape, int x, int y, boolean isTurned) {
        shapeOf[size] = shape;
        xs[size] = x;
        ys[size] = y;
        turned[size] = isTurned;
        size++;
        placedArea += shapes.area(shape);
        width = Math.max(width, x + shapes.width(shape, isTurned));
        height = Math.max(height, y + shapes.height(shape, isTurned));
    }

    /** The number of copies placed. */
    public int size() {
        return size;
    }

    public boolean isComplete() {
        return size == shapeOf.length;
    }

    public long placedArea() {
        return placedArea;
    }

    public int shape(int copy) {
        return shapeOf[copy];
    }

    public int x(int copy) {
        return xs[copy];
    }

    public int y(int copy) {
        return ys[copy];
    }

    public boolean turned(int copy) {
        return turned[copy];
    }

    public int right(int copy) {
        return xs[copy] + shapes.width(shapeOf[copy], turned[copy]);
    }

    public int top(int copy) {
        return ys[copy] + shapes.height(shapeOf[copy], turned[copy]);
    }

    /** The extent along x. */
    public int width() {
        return width;
    }

    /** The extent along y. */
    public int height() {
        return height;
    }
}
