package org.seqbayes.censoring.fit;

import java.util.OptionalDouble;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ShapePosterior;

/** Turns a posterior's quantiles into estimates at one confidence. */
final class Limits {

    private final LifePosterior posterior;
    private final double confidence;

    /** Whether lives are bounded from above, which takes a failure or a prior. */
    private final boolean bounded;

    private final boolean oneSided;

    Limits(LifePosterior posterior, double confidence, boolean oneSided, boolean bounded) {

        this.posterior = posterior;
        this.confidence = confidence;
        this.oneSided = oneSided;
        this.bounded = bounded;
    }

    Estimate shape() {
        double tail = (1 - confidence) / 2;
        ShapePosterior shape = posterior.shape();
        return new Estimate(OptionalDouble.of(shape.quantile(0.5)), shape.quantile(tail), shape.quantile(1 - tail));
    }

    Estimate scale() {
        return estimate(LifeEstimand.scale());
    }

    Estimate meanLife() {
        return estimate(LifeEstimand.mean());
    }

    Estimate percentile(double failedShare) {
        return estimate(new LifeEstimand.Percentile(100 * failedShare));
    }

    Estimate reliability(double age) {
        return estimate(new LifeEstimand.Reliability(age));
    }

    private Estimate estimate(LifeEstimand estimand) {
        double tail = (1 - confidence) / (oneSided ? 1 : 2);
        return new Estimate(
                bounded ? OptionalDouble.of(posterior.quantile(0, estimand, 0.5)) : OptionalDouble.empty(),
                posterior.quantile(0, estimand, tail),
                bounded && !oneSided ? posterior.quantile(0, estimand, 1 - tail) : estimand.highest());
    }
}
