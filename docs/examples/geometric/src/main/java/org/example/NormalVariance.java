package org.example;

import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;

/** Normal errors about 0. The statistic is the square, and the natural parameter is −1/(2σ²). */
public final class NormalVariance extends ExponentialFamily {
    public NormalVariance() {
        super(Definition.named("variance")
                .withStatistic(error -> error * error)
                .withLogPartition(eta -> -Math.log(-eta) / 2, Double.NEGATIVE_INFINITY, 0)
                .withDraw((eta, random) -> random.nextGaussian() / Math.sqrt(-2 * eta))
                .withEstimand("variance", eta -> -1 / (2 * eta)));
    }
}
