package org.packwright.solver.evolution;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.engine.BoxTask;

/** Prints the thread CPU time that each decoder takes for a random order of 100 rectangles that may turn. */
public final class DecoderBenchmark {
    private static final long ROUND_NANOS = 1_000_000_000L;
    private static final int ORDERS = 200;

    private DecoderBenchmark() {}

    public static void main(String[] arguments) throws NoLayoutException {
        BoxTask task = new BoxTask(RandomProblems.plain(100, 1));
        Genome genome = new Genome(task.shapes());
        Decoder fast = new Decoder(genome, task.rules());
        PlainDecoder plain = new PlainDecoder(genome, task.rules());
        for (String round : List.of("warm-up", "first", "second")) {
            double plainMicros = microsPerOrder(genome, plain::decode);
            double fastMicros = microsPerOrder(genome, genes -> fast.decode(genes, () -> false));
            System.out.printf(
                    Locale.ROOT,
                    "%s: plain %.0f us, fast %.1f us, %.1f times faster%n",
                    round,
                    plainMicros,
                    fastMicros,
                    plainMicros / fastMicros);
        }
    }

    private static double microsPerOrder(Genome genome, Consumer<int[]> decoder) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> batch =
                Stream.generate(() -> genome.randomOrder(random)).limit(ORDERS).toList();
        long start = clock.getCurrentThreadCpuTime();
        long orders = 0;
        for (; clock.getCurrentThreadCpuTime() - start < ROUND_NANOS; orders += ORDERS) {
            batch.forEach(decoder);
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e3 / orders;
    }
}
