package org.packwright.solver.auto;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.solver.auto.Attempt.Outcome;
import org.packwright.solver.auto.exact.Pace;

/** Rules out every box that would beat the best one, or finds its packing. The cheapest open question goes first. */
final class Proof implements Strategy {
    /** Up to this many copies, the beam finds the best packing at once and only the proof is wanted. */
    private static final int MOST_COPIES_AT_FREE_PACE = 11;

    private final Context context;
    private final Queue<Question> open = new PriorityQueue<>(Comparator.comparingLong(Question::steps));
    private boolean started;
    private int running;

    Proof(Context context) {
        this.context = context;
    }

    /** Whether no box beats the best one. */
    boolean isComplete() {
        return started && running == 0 && open.isEmpty();
    }

    @Override
    public @Nullable Attempt plan() {
        Standard standard = context.incumbent().standard();
        if (!started) {
            started = true;
            Pace pace = context.shapes().copies() <= MOST_COPIES_AT_FREE_PACE ? Pace.FREE : Pace.STRICTEST;
            SideRange.covering(context, standard).forEach(range -> open.add(Question.first(range, pace)));
        }
        Question question = open.poll();
        if (question == null) {
            return null;
        }
        running++;
        return new Attempt(Question.WORK_PER_STEP * question.steps() / 2, beam -> {
            Question.Answer answer = question.ask(context, standard);
            return new Outcome(answer.packing(), answer.work(), () -> {
                running--;
                answer.followUp().ifPresent(open::add);
            });
        });
    }
}
