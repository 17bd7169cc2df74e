package org.seqbayes.selection.stopping;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.ranking.LeaderRisk;

/**
 * Stops when the leader is the best, or within the indifference of it, with a posterior probability. That probability is at most the
 * least of those against each rival, and at least their product, which mostly settles the matter without a quadrature.
 */
public record ConfidenceStop(double probability) implements StoppingRule {
    public ConfidenceStop {
        Require.above("stopAt", Require.probability("stopAt", probability), 0.5);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        int leader = experiment.leader();
        double lowest = 1;
        for (int rival = 0; rival < experiment.groups(); rival++) {
            if (rival != leader) {
                double z = (experiment.merit(leader) - experiment.merit(rival) + experiment.indifference())
                        / Standing.spread(experiment, leader, rival);
                double slack = Standing.slack(experiment, leader, rival, z);
                if (normal(z + slack) < probability) {
                    return false;
                }
                lowest *= slack == 0 ? normal(z) : 0;
            }
        }
        return lowest >= probability || isMetExactly(experiment);
    }

    private boolean isMetExactly(Experiment experiment) {
        LeaderRisk risk = Standing.riskOfBeingBeaten(experiment);
        return risk.settles(1 - probability)
                ? risk.value() < 1 - probability
                : Standing.confidence(experiment, experiment.leader()).value() >= probability;
    }

    private static double normal(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }

    @Override
    public int bestTest(Experiment experiment) {
        return PairwiseGradient.next(experiment);
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(probability);
    }

    /** The probability is the leader's, whatever the loss. */
    @Override
    public int choice(Experiment experiment) {
        return experiment.leader();
    }
}
