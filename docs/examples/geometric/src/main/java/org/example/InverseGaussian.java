package org.example;

import java.util.random.RandomGenerator;
import org.seqbayes.core.exponential.Definition;
import org.seqbayes.core.exponential.ExponentialFamily;
import org.seqbayes.core.exponential.Support;

/** Inverse Gaussian times with a shape of 1. The natural parameter is −1/(2μ²), and beliefs are about the mean μ. */
public final class InverseGaussian extends ExponentialFamily {
    public InverseGaussian() {
        super(Definition.named("inverse-gaussian")
                .withSupport(Support.between(Double.MIN_NORMAL, Double.POSITIVE_INFINITY))
                .withLogPartition(eta -> -Math.sqrt(-2 * eta), Double.NEGATIVE_INFINITY, 0)
                .withDraw((eta, random) -> time(1 / Math.sqrt(-2 * eta), random)));
    }

    /** Draws by the method of Michael, Schucany and Haas (1976). */
    private static double time(double mean, RandomGenerator random) {
        double half = mean * Math.pow(random.nextGaussian(), 2) / 2;
        double ratio = 1 + half + Math.sqrt(half * (2 + half));
        return random.nextDouble() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
    }
}
