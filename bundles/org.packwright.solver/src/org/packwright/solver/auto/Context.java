package org.packwright.solver.auto;

import java.util.SplittableRandom;
import org.packwright.solver.auto.greedy.PoseTables;
import org.packwright.solver.engine.BoxRules;
import org.packwright.solver.engine.Search;
import org.packwright.solver.engine.Shapes;

/** What the strategies of one run share. */
record Context(
        Shapes shapes,
        BoxRules rules,
        PoseTables poses,
        Targets targets,
        Incumbent incumbent,
        Search search,
        SplittableRandom random) {}
