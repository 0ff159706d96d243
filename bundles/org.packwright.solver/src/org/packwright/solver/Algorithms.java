package org.packwright.solver;

import java.util.List;
import java.util.stream.Collectors;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;
import org.packwright.solver.auto.Auto;
import org.packwright.solver.engine.Algorithm;
import org.packwright.solver.evolution.Descent;
import org.packwright.solver.evolution.Genetic;
import org.packwright.solver.evolution.Hybrid;
import org.packwright.solver.heightsort.HeightSort;

/** The registry: both front ends offer every algorithm listed here. */
final class Algorithms {
    static final List<Algorithm> ALL =
            List.of(new Auto(), new Genetic(), new Hybrid(), new Descent(), new HeightSort());

    private Algorithms() {}

    static Algorithm byId(String id) {
        for (Algorithm algorithm : ALL) {
            if (algorithm.info().id().equals(id)) {
                return algorithm;
            }
        }
        String ids = ALL.stream().map(algorithm -> algorithm.info().id()).collect(Collectors.joining(", "));
        throw new InvalidValueException("algorithm", "must be one of " + ids + ", but is " + Decimals.quote(id));
    }
}
