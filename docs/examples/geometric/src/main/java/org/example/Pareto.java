package org.example;

import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.exponential.Support;

/** Losses above 1 with the density α·x^(−α − 1). So the statistic is ln x, and the natural parameter is −α. */
public final class Pareto extends ExponentialFamily {
    public Pareto() {
        super(Definition.named("pareto")
                .withSupport(Support.between(1, Double.POSITIVE_INFINITY))
                .withStatistic(Math::log)
                .withLogPartition(eta -> -Math.log(-eta), Double.NEGATIVE_INFINITY, 0)
                .withDraw((eta, random) -> Math.exp(random.nextExponential() / -eta))
                .withEstimand("tail index", eta -> -eta));
    }
}
