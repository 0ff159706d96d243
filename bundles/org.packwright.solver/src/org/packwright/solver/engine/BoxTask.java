package org.packwright.solver.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.model.Layout;
import org.packwright.model.Limits;
import org.packwright.model.Piece;
import org.packwright.model.Placement;
import org.packwright.model.Problem;
import org.packwright.model.Provenance;
import org.packwright.model.Sheet;
import org.packwright.model.Size;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.Shapes.Shape;

/**
 * A box or strip problem in whole grid cells, and the way back to a layout. Each piece is enlarged by the gap at its
 * right and top, and so is the space inside the margins; algorithms then need not know of gaps or margins.
 */
public final class BoxTask {
    private static final int MAX_CELLS = 1 << 30;

    private final Problem problem;
    private final BigDecimal border;
    private final Enclosure enclosure;
    private final Grid grid;
    private final BoxRules rules;
    private final Shapes shapes;
    private final double pieceTicks;

    /** For each shape, the pieces of that shape. */
    private final List<List<Member>> members = new ArrayList<>();

    /** A piece, and whether its shape is listed with width and height swapped. */
    private record Member(int piece, boolean swapped) {}

    /** @throws NoLayoutException if some piece, or the area of all, cannot fit the limits */
    public BoxTask(Problem problem) throws NoLayoutException {
        this.problem = problem;
        border = problem.margin().add(problem.margin()).subtract(problem.gap());
        Set<BigDecimal> sides = new HashSet<>();
        BigDecimal span = BigDecimal.ZERO;
        for (Piece piece : problem.pieces()) {
            sides.add(piece.width());
            sides.add(piece.height());
            BigDecimal longSide = piece.width().max(piece.height()).add(problem.gap());
            span = span.add(longSide.multiply(BigDecimal.valueOf(piece.quantity())));
        }
        int decimals = sides.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        enclosure = new Enclosure(
                problem.goal(),
                Math.max(
                        decimals,
                        Math.max(problem.gap().scale(), problem.margin().scale())));
        LimitCheck.check(problem, enclosure.largest());
        // Rounding up adds at most a cell for each copy.
        grid = Grid.of(sides.stream().map(problem.gap()::add).toList(), span, MAX_CELLS - Limits.MAX_COPIES);
        Size largest = enclosure.largest();
        rules = new BoxRules(enclosure, grid, border, cellsInside(largest.width()), cellsInside(largest.height()));
        shapes = mergeShapes(sides);
        pieceTicks =
                problem.pieceArea().movePointRight(2 * enclosure.decimals()).doubleValue();
    }

    public Shapes shapes() {
        return shapes;
    }

    public BoxRules rules() {
        return rules;
    }

    /** Whether the grid loses nothing, so that what is proven on it holds for the problem. */
    public boolean isExact() {
        return grid.exact();
    }

    /** The efficiency of a box of this {@link BoxRules#area}. */
    public double efficiency(double area) {
        return Math.min(1, pieceTicks / area);
    }

    /** Tells the search of a complete packing within the limits that is better than all before it. */
    public void report(Search search, Packing packing) {
        search.improved(efficiency(rules.area(packing.width(), packing.height())), true, () -> layout(packing));
    }

    private Layout layout(Packing packing) {
        int[] memberOf = new int[shapes.size()];
        int[] copiesUsed = new int[shapes.size()];
        List<Placement> placements = new ArrayList<>(packing.size());
        BigDecimal right = BigDecimal.ZERO;
        BigDecimal top = BigDecimal.ZERO;
        for (int copy = 0; copy < packing.size(); copy++) {
            int shape = packing.shape(copy);
            Member member = members.get(shape).get(memberOf[shape]);
            Piece piece = problem.pieces().get(member.piece());
            if (++copiesUsed[shape] == piece.quantity()) {
                copiesUsed[shape] = 0;
                memberOf[shape]++;
            }
            boolean rotated = packing.turned(copy) != member.swapped();
            BigDecimal x = grid.length(packing.x(copy)).add(problem.margin());
            BigDecimal y = grid.length(packing.y(copy)).add(problem.margin());
            placements.add(new Placement(member.piece(), x, y, rotated));
            right = right.max(x.add(rotated ? piece.height() : piece.width()));
            top = top.max(y.add(rotated ? piece.width() : piece.height()));
        }
        Size box = enclosure.around(new Size(right.add(problem.margin()), top.add(problem.margin())));
        return new Layout(problem, List.of(new Sheet(box, Sheet.NO_STOCK, placements)), List.of(), Provenance.UNKNOWN);
    }

    private int cellsInside(BigDecimal side) {
        return Math.max(1, grid.cellsWithin(side.subtract(border), MAX_CELLS));
    }

    private Shapes mergeShapes(Set<BigDecimal> sides) {
        Map<BigDecimal, Integer> cells = new HashMap<>();
        sides.forEach(side -> cells.put(side, grid.cellsCovering(side.add(problem.gap()))));
        Size room = LimitCheck.insideMargins(problem, enclosure.largest());
        Map<Shape, List<Member>> groups = new HashMap<>();
        for (int index = 0; index < problem.pieces().size(); index++) {
            Piece piece = problem.pieces().get(index);
            boolean fitsAsGiven = piece.size().fitsIn(room);
            boolean fitsTurned =
                    problem.mayRotate(piece) && piece.size().turned().fitsIn(room);
            boolean swapped = !fitsAsGiven || fitsTurned && piece.width().compareTo(piece.height()) < 0;
            Shape shape = shapeOf(
                    cells.getOrDefault(swapped ? piece.height() : piece.width(), 0),
                    cells.getOrDefault(swapped ? piece.width() : piece.height(), 0),
                    fitsAsGiven && fitsTurned);
            groups.computeIfAbsent(shape, key -> new ArrayList<>(2)).add(new Member(index, swapped));
        }
        List<Map.Entry<Shape, List<Member>>> sorted = new ArrayList<>(groups.entrySet());
        sorted.sort(Map.Entry.comparingByKey());
        int[] counts = new int[sorted.size()];
        for (int shape = 0; shape < counts.length; shape++) {
            List<Member> group = sorted.get(shape).getValue();
            if (!grid.exact()) {
                // Unequal pieces share this shape, and the order of the rows must not decide which goes where.
                group.sort(Comparator.comparing(
                        member -> problem.pieces().get(member.piece()).area()));
            }
            members.add(group);
            for (Member member : group) {
                counts[shape] += problem.pieces().get(member.piece()).quantity();
            }
        }
        return new Shapes(sorted.stream().map(Map.Entry::getKey).toList(), counts);
    }

    /** On a coarse grid a piece that just fits may round up past the limit; it then spans the box and cannot turn. */
    private Shape shapeOf(int width, int height, boolean mayTurn) {
        boolean turnable = mayTurn && width != height && rules.allows(width, height) && rules.allows(height, width);
        return new Shape(Math.min(width, rules.maxWidth()), Math.min(height, rules.maxHeight()), turnable);
    }
}
