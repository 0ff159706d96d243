package org.packwright.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads of one search. The calling thread is one of them, and the others start when first needed. */
public final class Workers {
    /** One of several independent jobs. */
    public interface Job {
        /** No two jobs run at once with the same worker, so that number can pick scratch space. */
        void run(int worker, int index);
    }

    private record Helper(AtomicBoolean taken, Future<?> done) {}

    private final int count;
    private final ExecutorService helpers;

    Workers(int count) {
        this.count = count;
        this.helpers = Executors.newFixedThreadPool(Math.max(1, count - 1), work -> {
            Thread thread = new Thread(work, "Packwright solver");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int count() {
        return count;
    }

    /** Runs the job for every index below {@code jobs} and waits for all. A job's failure is thrown here. */
    public void forEach(int jobs, Job job) {
        AtomicInteger next = new AtomicInteger();
        IntConsumer drain = worker -> {
            try {
                for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
                    job.run(worker, index);
                }
            } finally {
                next.set(jobs);
            }
        };
        List<Helper> called = new ArrayList<>();
        for (int helper = 1; helper < Math.min(count, jobs); helper++) {
            int worker = helper;
            AtomicBoolean taken = new AtomicBoolean();
            called.add(new Helper(taken, helpers.submit(() -> {
                if (!taken.getAndSet(true)) {
                    drain.accept(worker);
                }
            })));
        }
        try {
            drain.accept(0);
        } finally {
            // A helper that has not even woken yet is called off rather than waited for.
            called.stream().filter(helper -> helper.taken().getAndSet(true)).forEach(helper -> await(helper.done()));
        }
    }

    void close() {
        helpers.shutdownNow();
    }

    /** Waits through an interrupt and keeps it set, so that the search sees it and stops. */
    private static void await(Future<?> future) {
        try {
            future.get();
        } catch (InterruptedException e) {
            await(future);
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
