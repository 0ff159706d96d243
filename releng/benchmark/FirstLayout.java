import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.packwright.model.Piece;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.solver.NoLayoutException;
import org.packwright.solver.Snapshot;
import org.packwright.solver.SolveMonitor;
import org.packwright.solver.Solver;

/** {@code FirstLayout FILE ROTATE}: prints the fill of the first layout, and its least seconds once warm. */
final class FirstLayout implements SolveMonitor {
    private static final int RUNS = 200;
    private static final long MOST_NANOS = 3_000_000_000L;

    private final List<Snapshot> snapshots = new ArrayList<>();

    public static void main(String[] arguments) throws IOException, NoLayoutException {
        List<Piece> pieces = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+"))
                .map(sides -> Piece.of(new BigDecimal(sides[0]), new BigDecimal(sides[1])))
                .toList();
        Problem problem = Problem.of(pieces).withRotate(Boolean.parseBoolean(arguments[1]));
        double fill = 0;
        double seconds = Double.POSITIVE_INFINITY;
        long began = System.nanoTime();
        for (int run = 0; run < RUNS && System.nanoTime() - began < MOST_NANOS; run++) {
            FirstLayout monitor = new FirstLayout();
            Solver.solve(problem, SolverSettings.DEFAULT, monitor);
            fill = 100 * monitor.snapshots.get(0).efficiency();
            seconds = Math.min(seconds, monitor.snapshots.get(0).seconds());
        }
        System.out.println(fill + " " + seconds);
    }

    @Override
    public void improved(Snapshot snapshot) {
        snapshots.add(snapshot);
    }

    @Override
    public boolean isCancelled() {
        return !snapshots.isEmpty();
    }
}
