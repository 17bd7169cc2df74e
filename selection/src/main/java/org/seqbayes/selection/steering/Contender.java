package org.seqbayes.selection.steering;

import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.internal.Require;

/**
 * One group at the start of an experiment.
 *
 * @param prior before any data
 * @param logged its results so far; for lifetimes, the failures and the total time
 * @param tests that those results came from
 * @param awaited tests that have been made, and whose results are not in
 * @param cost of one test
 */
public record Contender(String name, Belief prior, Sample logged, double tests, int awaited, double cost) {
    public Contender {
        Require.positive("{cost} of group '" + name.replace("{", "{{") + "'", cost);
        Require.atLeast("pending", awaited, 0);
    }

    /** Returns its belief given what is logged. */
    public Belief posterior() {
        return prior.observeAll(logged);
    }
}
