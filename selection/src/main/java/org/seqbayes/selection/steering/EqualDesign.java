package org.seqbayes.selection.steering;

import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;

/**
 * Tests the groups in turn. Under unequal costs it makes whole rounds only: the rest of the budget would always go to the cheap groups,
 * and with rare events the group that has fewer tests looks better or worse for that alone.
 */
public record EqualDesign() implements Design {
    @Override
    public int next(Experiment state) {
        int next = 0;
        double round = 0;
        boolean equalCosts = true;
        for (int group = 0; group < state.groups(); group++) {
            next = state.tests(group) < state.tests(next) ? group : next;
            round += state.cost(group);
            equalCosts &= state.cost(group) == state.cost(0);
        }
        if (equalCosts || round <= state.remaining()) {
            return next;
        }
        double restOfRound = 0;
        for (int group = 0; group < state.groups(); group++) {
            restOfRound += state.tests(group) < state.tests(next) + 1 ? state.cost(group) : 0;
        }
        return restOfRound <= state.remaining() ? next : STOP;
    }

    @Override
    public String name() {
        return "equal";
    }

    @Override
    public boolean makesWholeRounds() {
        return true;
    }
}
