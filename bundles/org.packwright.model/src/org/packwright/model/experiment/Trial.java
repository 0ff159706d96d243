package org.packwright.model.experiment;

import java.util.List;
import org.packwright.model.StopReason;

/**
 * One run. Only its improvements are kept, so a long run takes no more memory than a short one.
 *
 * @param end its efficiency is 0, and there are no improvements, if the run did not place every copy
 * @param stopReason {@link StopReason#TARGET} for every run that met the target, even by reaching the optimum
 */
public record Trial(long seed, List<Milestone> improvements, Milestone end, StopReason stopReason) {
    public Trial {
        improvements = List.copyOf(improvements);
    }

    public boolean metTarget() {
        return stopReason == StopReason.TARGET;
    }

    public double efficiency() {
        return end.efficiency();
    }
}
