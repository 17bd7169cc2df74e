package org.seqbayes.selection.analysis;

import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.analysis.Prior;

/**
 * The options that say how groups' lifetimes are distributed and what they are ranked by. They mean the same in a finished test, a
 * running one and a plan.
 *
 * @param <A> the analysis
 * @since 1.2
 */
public sealed interface LifeRankingOptions<A> permits SelectionAnalysis, SequentialSelection {
    /** Sets the distribution of lifetimes. The default is exponential; or Weibull with a shape, or with a percentile or a mission unless the prior is on a mean life. */
    A withModel(LifetimeModel model);

    /** Sets the prior of every group that has none of its own. */
    A withPrior(Prior prior);

    /** Sets the conjugate prior of every group that has none of its own. */
    A withPrior(Belief prior);

    /** Sets every group's prior by two percentiles of the life that is ranked, as {@link Prior#ofLife} does. */
    default A withLifePrior(Percentile first, Percentile second) {
        return withPrior(Prior.ofLife(first, second));
    }

    /** States the model's shape, which all groups share. A shape that is left out is integrated out; a plan then needs a prior on it. */
    A withShape(double shape);

    /** Sets a prior on the shape that is unknown, such as lognormal:2,0.3. */
    A withShapePrior(Prior prior);

    /** States whether groups share the shape that is unknown. If this is left out they are taken to, and that is checked. */
    A withShapes(Shapes shapes);

    /** Ranks by the age at which this percentage has failed: the B-life. Losses and gaps are then on a log scale. */
    A withPercentile(double percent);

    /** Ranks by the share of units that outlive a mission. Losses and gaps are then on a log scale. */
    A withMission(double time);
}
