package org.packwright.solver.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Pieces that may share a sheet, and the stock that they may be cut from.
 *
 * @param pieces their indexes in the problem, by their kinds
 */
record Lot(BitSet stock, Map<Kind, List<Integer>> pieces) {
    Lot(BitSet stock) {
        this(stock, new LinkedHashMap<>());
    }

    /** Groups the lots so that no two groups draw on the same limited stock, keeping to the order of the pieces. */
    static List<List<Lot>> rivals(List<Lot> lots, List<Supply> supplies) {
        List<List<Lot>> groups = new ArrayList<>();
        Map<BitSet, List<Lot>> byLimitedStock = new LinkedHashMap<>();
        for (Lot lot : lots) {
            lot.keepStock(sheet -> lot.pieces.keySet().stream().anyMatch(kind -> kind.fits(supplies.get(sheet))));
            BitSet limited = new BitSet();
            lot.stock.stream()
                    .filter(sheet -> supplies.get(sheet).count() != Supply.UNLIMITED)
                    .forEach(limited::set);
            if (!limited.isEmpty()) {
                lot.join(limited, byLimitedStock);
            } else if (!lot.pieces.isEmpty()) {
                groups.add(List.of(lot));
            }
        }
        byLimitedStock.values().forEach(group -> group.sort(Comparator.comparingInt(Lot::firstPiece)));
        groups.addAll(byLimitedStock.values());
        groups.sort(Comparator.comparingInt(group -> group.get(0).firstPiece()));
        return groups;
    }

    void add(Kind kind, int piece) {
        pieces.computeIfAbsent(kind, first -> new ArrayList<>(1)).add(piece);
    }

    private int firstPiece() {
        return pieces.values().iterator().next().get(0);
    }

    private void keepStock(IntPredicate useful) {
        for (int sheet : stock.stream().toArray()) {
            stock.set(sheet, useful.test(sheet));
        }
    }

    private void join(BitSet limited, Map<BitSet, List<Lot>> byLimitedStock) {
        List<Lot> group = new ArrayList<>(List.of(this));
        for (BitSet other : List.copyOf(byLimitedStock.keySet())) {
            if (other.intersects(limited)) {
                limited.or(other);
                group.addAll(Objects.requireNonNull(byLimitedStock.remove(other)));
            }
        }
        byLimitedStock.put(limited, group);
    }
}
