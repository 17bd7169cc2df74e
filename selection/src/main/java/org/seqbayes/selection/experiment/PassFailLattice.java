package org.seqbayes.selection.experiment;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.model.ClosedForm;

/**
 * The posteriors of one pass/fail group after its first few further results, worked out once for all simulated runs. Threads may
 * race to fill a place: they put equal, immutable values there.
 */
final class PassFailLattice {
    /** The further results that are covered. */
    static final int DEPTH = 256;

    /** A posterior and its moments, with no result awaited. */
    record Point(
            Belief belief, double mean, double variance, double weight, double step, double logStep, boolean skewed) {}

    /** The most that one experiment has, which bounds their memory. */
    private static final int MOST = 16;

    private final @Nullable Point[] points = new Point[DEPTH * (DEPTH + 1) / 2];

    /** Returns the one for all groups that start from a belief; null if that is of another kind, or there are too many. */
    static @Nullable PassFailLattice shared(Belief start, Map<Belief, PassFailLattice> made) {
        if (!(start instanceof PassFailBelief && start instanceof ClosedForm)) {
            return null;
        }
        return made.size() < MOST ? made.computeIfAbsent(start, belief -> new PassFailLattice()) : made.get(start);
    }

    /** Returns the point after so many further results and successes, if it has been kept. */
    @Nullable
    Point find(int results, int successes) {
        return points[place(results, successes)];
    }

    void keep(int results, int successes, Point point) {
        points[place(results, successes)] = point;
    }

    private static int place(int results, int successes) {
        return results * (results + 1) / 2 + successes;
    }
}
