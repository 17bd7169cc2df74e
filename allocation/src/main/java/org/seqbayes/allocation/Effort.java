package org.seqbayes.allocation;

import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * What it takes to run a design once on a problem, as {@linkplain Design#effort the design states it}. The {@link
 * Evaluator} sets its replications and its limits on work by this. Rough figures will do.
 */
public final class Effort {
    final Workload workload;

    Effort(Workload workload) {
        this.workload = workload;
    }

    /** Returns the effort of a design that never tests again after its first batch. Its risk is then always exact. */
    public static Effort oneBatch() {
        return new Effort(Workload.ONE_BATCH);
    }

    /**
     * Returns the effort of a design that decides so many times.
     *
     * @param passes the time of one decision, as a multiple of that of {@link State#risk}; 2 for a simple rule
     */
    public static Effort of(double batches, double passes) {
        return new Effort(Workload.batches(Require.positive("batches", batches), Require.positive("passes", passes)));
    }

    /** Returns about how many batches the design makes. */
    public double batches() {
        return workload.batches();
    }

    /** Returns the time of one decision, as a multiple of that of {@link State#risk}. */
    public double passes() {
        return workload.passes();
    }

    /** Returns whether the design never tests again after its first batch. */
    public boolean isOneBatch() {
        return workload.pace() == Workload.Pace.ONE_BATCH;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Effort effort && workload.equals(effort.workload);
    }

    @Override
    public int hashCode() {
        return workload.hashCode();
    }

    @Override
    public String toString() {
        return isOneBatch()
                ? "one batch"
                : Numbers.exact(batches()) + " batches of " + Numbers.exact(passes()) + " passes";
    }
}
