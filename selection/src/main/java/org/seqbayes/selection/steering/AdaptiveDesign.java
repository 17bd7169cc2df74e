package org.seqbayes.selection.steering;

import org.seqbayes.core.Simulation;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.sequential.SelectionState;
import org.seqbayes.selection.stopping.PriceStop;

/**
 * The default design: the optimum where that takes seconds; otherwise the knowledge gradient for a budget or a price, and the pairwise gradient for a target.
 *
 * @param forTarget whether a rule stops the test once it is sure enough
 * @param firstTests of each group, before any is judged
 */
public record AdaptiveDesign(Protocol protocol, boolean forTarget, int firstTests) implements SelectionDesign {
    /** A spread that is judged from fewer tests is too often so small that its group is never tested again. */
    private static final int FOR_A_SPREAD = 8;

    /** Returns the design for a protocol. */
    public static AdaptiveDesign of(Protocol protocol) {
        boolean flat =
                protocol.groups().stream().anyMatch(group -> group.prior().weight() == 0);
        double rounds = protocol.budget() / protocol.round();
        return new AdaptiveDesign(
                protocol,
                !protocol.stop().equals(StoppingRule.NONE) && protocol.stop().price() == 0,
                flat ? (int) Math.min(FOR_A_SPREAD, rounds / 2) : 0);
    }

    @Override
    public int next(SelectionState state) {
        Experiment experiment = (Experiment) state;
        int first = firstTests > 0 || experiment.mayNeedFirstTests() ? FirstTests.next(state, firstTests) : STOP;
        if (first != STOP) {
            return first;
        }
        if (protocol.stop() instanceof PriceStop rule) {
            return rule.next(experiment);
        }
        return forTarget
                ? PairwiseGradient.next(experiment)
                : experiment.gradient().next();
    }

    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public SelectionDesign prepare(SelectionState start, Simulation settings) {
        return OptimalDesign.ifQuick(name(), protocol, start, settings).orElse(this);
    }
}
