package org.packwright.model.experiment;

import java.util.List;

/**
 * One run. Only its improvements are kept, so a long run takes no more memory than a short one.
 *
 * @param end its efficiency is 0, and there are no improvements, if the run did not place every copy
 */
public record Trial(long seed, List<Milestone> improvements, Milestone end, boolean metTarget) {
    public Trial {
        improvements = List.copyOf(improvements);
    }

    public double efficiency() {
        return end.efficiency();
    }
}
