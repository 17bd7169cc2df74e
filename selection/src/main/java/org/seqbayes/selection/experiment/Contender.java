package org.seqbayes.selection.experiment;

import java.util.List;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.internal.Require;

/**
 * One group at the start of an experiment.
 *
 * @param prior before any data
 * @param stated whether the user gave that prior
 * @param logged its results so far; for lifetimes, the failures and the total time
 * @param tests that those results came from
 * @param awaited tests that have been made, and whose results are not in
 * @param cost of one test
 * @param running the ages of the units that are still on test, which are among the tests and are logged up to those ages
 */
public record Contender(
        String name,
        Belief prior,
        boolean stated,
        Sample logged,
        double tests,
        int awaited,
        double cost,
        List<Double> running) {
    public Contender {
        running = List.copyOf(running);
        Require.positive("{cost} of group '" + name.replace("{", "{{") + "'", cost);
        Require.atLeast("pending", awaited, 0);
    }

    /** Takes a group with no unit on test. */
    public Contender(String name, Belief prior, boolean stated, Sample logged, double tests, int awaited, double cost) {
        this(name, prior, stated, logged, tests, awaited, cost, List.of());
    }

    /** Takes a prior that the user stated. */
    public Contender(String name, Belief prior, Sample logged, double tests, int awaited, double cost) {
        this(name, prior, true, logged, tests, awaited, cost);
    }

    /** Returns whether its prior is a default, or worth less than one test, and so must not decide where it stands. */
    public boolean hasVaguePrior() {
        return !stated || prior.weight() < 1;
    }

    /** Returns its belief given what is logged. */
    public Belief posterior() {
        return prior.observeAll(logged);
    }

    /** Returns it without its name, so that it equals any group that a design cannot tell from it. */
    Contender unnamed() {
        return new Contender("", prior, stated, logged, tests, awaited, cost, running);
    }
}
