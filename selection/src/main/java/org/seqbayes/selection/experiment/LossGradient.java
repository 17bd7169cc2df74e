package org.seqbayes.selection.experiment;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.selection.Loss;

/**
 * The knowledge gradient for any loss. A test gains something only if it changes the choice between a group and its opponent, and it
 * then leaves their means close. There the difference between their expected losses is the gap between the means times
 * 2·E[loss(σZ)·Z; Z &gt; 0]/σ, for a difference of standard deviation σ and a standard normal Z. So the gain is that factor times the
 * gain under the linear loss, whose factor is 1.
 */
public final class LossGradient {

    /** An integral over the lead is a midpoint sum, out to where the normal density has fallen by e to this power. */
    private static final double FALL = 14;

    private static final int NODES = 32;

    private LossGradient() {}

    /** Returns the group whose test is expected to lower the loss most, for its cost. */
    static int next(Experiment experiment) {
        experiment.charge(Step.DRAWS);
        int leader = experiment.leader();
        int runnerUp = KnowledgeGradient.runnerUp(experiment, leader);
        return experiment.highest(group -> {
            int opponent = group == leader ? runnerUp : leader;
            double spread = Standing.spread(experiment, group, opponent);
            double factor = beyond(experiment.protocol.loss(), spread, 0, score -> score) / spread;
            // A loss that is 0 for every likely gap leaves the order to the linear one.
            return KnowledgeGradient.score(experiment, group, opponent, 1)
                    + Math.log(Math.max(factor, Double.MIN_NORMAL));
        });
    }

    /** Returns the expected loss against one rival whose lead is normal, with a standard deviation, and a mean z of those below 0. */
    public static double expectedLoss(Loss loss, double spread, double z) {
        if (loss.equals(Loss.LINEAR)) {
            return spread * NormalLoss.at(z);
        }
        return beyond(loss, spread, z, score -> 1) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Integrates the loss, times a function of the standard score, over the scores above z. The density is taken as 1 at z. */
    private static double beyond(Loss loss, double spread, double z, DoubleUnaryOperator factor) {
        double step = (Math.sqrt(z * z + 2 * FALL) - z) / NODES;
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            double lead = (node + 0.5) * step;
            sum += loss.at(spread * lead) * factor.applyAsDouble(z + lead) * Math.exp(-lead * (z + lead / 2));
        }
        return sum * step;
    }
}
