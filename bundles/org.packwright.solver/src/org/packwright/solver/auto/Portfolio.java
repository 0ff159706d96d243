package org.packwright.solver.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.packwright.solver.auto.Attempt.Outcome;

/** Gives each strategy its share of the work. */
final class Portfolio {
    private static final class Member {
        private final Strategy strategy;
        private final double share;
        private long work;

        Member(Strategy strategy, double share) {
            this.strategy = strategy;
            this.share = share;
        }
    }

    /** What a strategy is charged for having nothing to try, so that it is not asked again at once. */
    private static final long IDLE_WORK = 100_000;

    private final List<Member> members = new ArrayList<>();

    /** At least one strategy must always have an attempt. */
    void add(Strategy strategy, double share) {
        members.add(new Member(strategy, share));
    }

    /** An attempt of the strategy that is furthest behind its share. */
    Attempt plan() {
        while (true) {
            Member member = Collections.min(members, Comparator.comparingDouble(each -> each.work / each.share));
            Attempt attempt = member.strategy.plan();
            if (attempt != null) {
                return charged(attempt, member);
            }
            member.work += IDLE_WORK;
        }
    }

    /** Charges the expected work now, and the difference when the real work is known. */
    private static Attempt charged(Attempt attempt, Member member) {
        member.work += attempt.expectedWork();
        return new Attempt(attempt.expectedWork(), beam -> {
            Outcome outcome = attempt.job().apply(beam);
            return new Outcome(outcome.packing(), outcome.work(), () -> {
                member.work += outcome.work() - attempt.expectedWork();
                outcome.feedback().run();
            });
        });
    }
}
