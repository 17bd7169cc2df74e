package org.seqbayes.selection.stopping;

import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.ranking.LeaderRisk;
import org.seqbayes.selection.steering.Experiment;
import org.seqbayes.selection.steering.NormalLoss;
import org.seqbayes.selection.steering.Standing;
import org.seqbayes.selection.steering.StoppingRule;

/**
 * Stops when choosing the leader has no more than an expected loss. That loss is at least the largest of those against each rival,
 * and at most their sum, which mostly settles the matter without a quadrature.
 */
public record LossStop(double maxLoss) implements StoppingRule {
    public LossStop {
        Require.positive("maxLoss", maxLoss);
    }

    @Override
    public boolean isMet(Experiment experiment) {
        int leader = experiment.leader();
        boolean awaiting = IntStream.range(0, experiment.groups())
                .anyMatch(group -> experiment.arm(group).awaited() > 0);
        double highest = awaiting ? Double.POSITIVE_INFINITY : 0;
        for (int rival = 0; rival < experiment.groups() && !awaiting; rival++) {
            if (rival != leader) {
                double spread = Standing.spread(experiment, leader, rival);
                double z = (experiment.merit(leader) - experiment.merit(rival)) / spread;
                double slack = Standing.slack(experiment, leader, rival, z + 1);
                if (slack < Double.POSITIVE_INFINITY && spread * NormalLoss.at(z + slack) > maxLoss) {
                    return false;
                }
                highest += slack == 0 ? spread * NormalLoss.at(z) : Double.POSITIVE_INFINITY;
            }
        }
        if (highest <= maxLoss) {
            return true;
        }
        LeaderRisk risk = Standing.riskOfLoss(experiment);
        return (risk.settles(maxLoss) ? risk.value() : Standing.expectedLosses(experiment)[leader]) <= maxLoss;
    }

    @Override
    public double negligible(Experiment experiment, int group) {
        return maxLoss;
    }
}
