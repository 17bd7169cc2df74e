package org.seqbayes.selection.steering;

import org.seqbayes.selection.sequential.SelectionState;

/**
 * The knowledge gradient (Frazier, Powell and Dayanik, 2008): tests where one result is expected to raise the best posterior mean
 * most, for its cost.
 */
final class KnowledgeGradient {
    private KnowledgeGradient() {}

    static int next(SelectionState state) {
        int leader = state.leader();
        double second = Double.NEGATIVE_INFINITY;
        for (int group = 0; group < state.groups(); group++) {
            if (group != leader) {
                second = Math.max(second, state.merit(group));
            }
        }
        double best = state.merit(leader);
        double lead = best - second;
        return state.highest(group -> {
            double step = state.step(group);
            return Math.log(step / state.cost(group))
                    + NormalLoss.log((group == leader ? lead : best - state.merit(group)) / step);
        });
    }
}
