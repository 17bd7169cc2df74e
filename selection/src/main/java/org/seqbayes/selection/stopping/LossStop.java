package org.seqbayes.selection.stopping;

import com.google.common.primitives.Doubles;
import java.util.OptionalDouble;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.LossGradient;
import org.seqbayes.selection.experiment.NormalLoss;
import org.seqbayes.selection.experiment.Standing;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.ranking.LeaderRisk;

/**
 * Stops when the choice has no more than an expected loss. That loss is at least the largest of those against each rival,
 * and at most their sum, which mostly settles the matter without a quadrature.
 */
public record LossStop(double maxLoss) implements StoppingRule {
    public LossStop {
        Require.positive("maxLoss", maxLoss);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        int leader = experiment.leader();
        Loss loss = experiment.protocol.loss();
        double highest = 0;
        for (int rival = 0; rival < experiment.groups(); rival++) {
            if (rival != leader) {
                double spread = Standing.spread(experiment, leader, rival);
                double z = (experiment.merit(leader) - experiment.merit(rival)) / spread;
                double slack = Standing.slack(experiment, leader, rival, z + 1);
                if (slack < Double.POSITIVE_INFINITY && LossGradient.expectedLoss(loss, spread, z + slack) > maxLoss) {
                    return false;
                }
                highest +=
                        slack == 0 && loss.equals(Loss.LINEAR) ? spread * NormalLoss.at(z) : Double.POSITIVE_INFINITY;
            }
        }
        if (highest <= maxLoss) {
            return true;
        }
        LeaderRisk risk = Standing.riskOfLoss(experiment);
        return (risk.settles(maxLoss) ? risk.value() : Doubles.min(Standing.expectedLosses(experiment))) <= maxLoss;
    }

    @Override
    public double negligible(Experiment experiment, int group) {
        return experiment.protocol.loss().equals(Loss.LINEAR) ? maxLoss : 0;
    }

    @Override
    public int bestTest(Experiment experiment) {
        return PairwiseGradient.next(experiment);
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(maxLoss);
    }
}
