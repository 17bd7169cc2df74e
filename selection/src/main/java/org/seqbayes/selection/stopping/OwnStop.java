package org.seqbayes.selection.stopping;

import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionStop;

/** A user's way to stop. Nothing is known of what it waits for, so the best test for it is taken to be the one that makes the choice surest. */
public record OwnStop(SelectionStop stop) implements StoppingRule {
    /** Returns any way to stop as a rule. */
    public static StoppingRule of(SelectionStop stop) {
        return stop instanceof StoppingRule rule ? rule : new OwnStop(stop);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        return stop.isMet(experiment);
    }

    @Override
    public int bestTest(Experiment experiment) {
        return PairwiseGradient.next(experiment);
    }
}
