package org.seqbayes.censoring.fit;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.models.LifePosterior;

/** Turns a posterior's quantiles into estimates at one confidence. */
final class Limits {
    private final LifeDistribution model;
    private final LifePosterior posterior;
    private final double confidence;

    /** Whether lives are bounded from above, which takes a failure or a prior. */
    private final boolean bounded;

    private final boolean oneSided;

    Limits(LifeDistribution model, LifePosterior posterior, double confidence, boolean oneSided, boolean bounded) {
        this.model = model;
        this.posterior = posterior;
        this.confidence = confidence;
        this.oneSided = oneSided;
        this.bounded = bounded;
    }

    Estimate shape() {
        double tail = (1 - confidence) / 2;
        double first = model.slope(posterior.slope(tail));
        double last = model.slope(posterior.slope(1 - tail));
        return new Estimate(
                OptionalDouble.of(model.slope(posterior.slope(0.5))), Math.min(first, last), Math.max(first, last));
    }

    Estimate scale() {
        return estimate(probability -> posterior.life(0, probability), Double.POSITIVE_INFINITY);
    }

    Estimate meanLife() {
        return estimate(posterior::meanLife, Double.POSITIVE_INFINITY);
    }

    Estimate percentile(double failedShare) {
        return estimate(
                probability -> posterior.life(model.plotPosition(failedShare), probability), Double.POSITIVE_INFINITY);
    }

    Estimate reliability(double age) {
        return estimate(
                probability -> Math.exp(model.law().logSurvival(posterior.standardValue(age, 1 - probability))), 1);
    }

    private synchronized Estimate estimate(DoubleUnaryOperator quantile, double highest) {
        double tail = (1 - confidence) / (oneSided ? 1 : 2);
        return new Estimate(
                bounded ? OptionalDouble.of(quantile.applyAsDouble(0.5)) : OptionalDouble.empty(),
                quantile.applyAsDouble(tail),
                bounded && !oneSided ? quantile.applyAsDouble(1 - tail) : highest);
    }
}
