package org.packwright.solver.sheets;

import java.util.Arrays;
import java.util.List;

/**
 * Sheets under change and the copies that are on none of them. A bin is copied before its first change, so that undoing
 * a move only swaps the old bins back. Once its arrays have grown, nothing here allocates.
 */
final class Draft {
    private static final int STEPS_PER_EDIT = 40;

    private final Job job;
    private final Effort effort;
    private final boolean sliced;
    private final Clearances clearances = new Clearances();
    private final Pool pool = new Pool();
    private final Pool keptPool = new Pool();
    private final int[] stock;
    private Bin[] bins = new Bin[0];
    private Bin[] backups = new Bin[0];
    private boolean[] changed = new boolean[0];
    private int[] changes = new int[0];
    private int changeCount;
    private int size;
    private int keptSize;
    private long cost;

    Draft(Job job, Effort effort, boolean sliced) {
        this.job = job;
        this.effort = effort;
        this.sliced = sliced;
        this.stock = new int[job.supplies()];
    }

    /** The number of bins. In the middle of a move some may be empty; those cost nothing and take no stock. */
    int size() {
        return size;
    }

    /** To look at only. */
    Bin bin(int index) {
        return bins[index];
    }

    Pool pool() {
        return pool;
    }

    long cost() {
        return cost;
    }

    boolean inStock(int supply) {
        return stock[supply] > 0;
    }

    /**
     * Starts afresh. The copies of a sheet that the bins cannot hold go into the pool; returns false if there was one.
     *
     * @param spare the stock that may be used besides
     */
    boolean load(List<Filled> sheets, List<Integer> unplaced, int[] spare) {
        keep();
        size = 0;
        cost = 0;
        pool.clear();
        unplaced.forEach(pool::add);
        System.arraycopy(spare, 0, stock, 0, stock.length);
        boolean loaded = true;
        for (Filled sheet : sheets) {
            makeRoom();
            if (bins[size].load(sheet)) {
                cost += bins[size++].sheet().cost();
            } else {
                sheet.spots().forEach(spot -> pool.add(spot.kind()));
                stock[sheet.supply()]++;
                loaded = false;
            }
        }
        keep();
        return loaded;
    }

    List<Filled> store() {
        return Arrays.stream(bins, 0, size)
                .filter(bin -> bin.size() > 0)
                .map(Bin::store)
                .toList();
    }

    void add(int index, int place, int kind, boolean turned) {
        edit(index).add(place, kind, turned);
    }

    void remove(int index, int first, int count) {
        Bin bin = edit(index);
        account(bin, -1);
        bin.remove(first, count, pool);
        account(bin, 1);
    }

    void moveTo(int index, int supply) {
        Bin bin = edit(index);
        account(bin, -1);
        bin.moveTo(supply);
        account(bin, 1);
    }

    /** Starts a new sheet with one copy. */
    void open(int supply, int kind, boolean turned) {
        makeRoom();
        Bin bin = bins[size++];
        bin.open(supply, job.kind(kind).material());
        bin.add(Bin.FIRST_PLACE, kind, turned);
        account(bin, 1);
    }

    /** Ends a move and keeps its changes. */
    void keep() {
        while (changeCount > 0) {
            changed[changes[--changeCount]] = false;
        }
        for (int index = size - 1; index >= 0; index--) {
            Bin bin = bins[index];
            if (bin.size() == 0) {
                bins[index] = bins[--size];
                bins[size] = bin;
            }
        }
        keptSize = size;
        keptPool.copy(pool);
    }

    /** Ends a move and takes its changes back. */
    void undo() {
        while (size > keptSize) {
            account(bins[--size], -1);
        }
        while (changeCount > 0) {
            int index = changes[--changeCount];
            changed[index] = false;
            account(bins[index], -1);
            swapWithBackup(index);
            account(bins[index], 1);
        }
        pool.copy(keptPool);
    }

    private Bin edit(int index) {
        effort.spend(STEPS_PER_EDIT);
        if (index < keptSize && !changed[index]) {
            changed[index] = true;
            changes[changeCount++] = index;
            backups[index].copy(bins[index]);
            swapWithBackup(index);
        }
        return bins[index];
    }

    private void swapWithBackup(int index) {
        Bin bin = bins[index];
        bins[index] = backups[index];
        backups[index] = bin;
    }

    private void account(Bin bin, int sheets) {
        if (bin.size() > 0) {
            stock[bin.supply()] -= sheets;
            cost += sheets * bin.sheet().cost();
        }
    }

    private void makeRoom() {
        if (size == bins.length) {
            bins = withOneMore(bins);
            backups = withOneMore(backups);
            changed = Arrays.copyOf(changed, size + 1);
            changes = Arrays.copyOf(changes, size + 1);
        }
    }

    private Bin[] withOneMore(Bin[] old) {
        Bin[] grown = Arrays.copyOf(old, old.length + 1);
        grown[old.length] = sliced ? new SlicedBin(job, effort) : new PairBin(job, effort, clearances);
        return grown;
    }
}
