package org.seqbayes.selection.steering;

import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.FirstTests;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.sequential.SelectionState;

/**
 * Optimal computing budget allocation (Chen, Lin, Yücesan and Chick, 2000), one test at a time. A rival's share of the tests is
 * σ²/gap², the leader's is σ·√Σ(share²/σ²) with each term weighted by the rival's cost over its own, and the group furthest below its
 * share is tested.
 *
 */
public record Ocba() implements Design {
    private static final int USUAL_FIRST = 10;

    /** A tie counts as a gap of this many standard deviations. */
    private static final double TIE = 1e-6;

    /** Returns each group's tests in the usual first stage, or fewer where that would take more than a third of the budget. */
    static int firstTests(Protocol protocol) {
        return (int) Math.min(USUAL_FIRST, protocol.budget() / protocol.round() / 3);
    }

    @Override
    public int next(Experiment state) {
        int first = FirstTests.next(state, firstTests(state.protocol));
        if (first != STOP) {
            return first;
        }
        int leader = state.leader();
        double[] shares = new double[state.groups()];
        double squares = 0;
        double sum = 0;
        double tests = 1;
        for (int group = 0; group < shares.length; group++) {
            tests += state.tests(group);
            if (group != leader) {
                double gap =
                        Math.max(state.merit(leader) - state.merit(group), TIE * Math.sqrt(state.variance(leader)));
                double noise = noise(state, group);
                shares[group] = noise / (gap * gap);
                squares += state.cost(group) * shares[group] * shares[group] / noise;
                sum += shares[group];
            }
        }
        shares[leader] = Math.sqrt(noise(state, leader) * squares / state.cost(leader));
        double scale = tests / (sum + shares[leader]);
        return state.highest(group -> scale * shares[group] - state.tests(group));
    }

    /** Returns the variance σ² of one test, from how far it will move the mean. */
    private static double noise(SelectionState state, int group) {
        double variance = state.variance(group);
        return variance * (variance / (state.step(group) * state.step(group)) - 1);
    }

    @Override
    public String name() {
        return "ocba";
    }
}
