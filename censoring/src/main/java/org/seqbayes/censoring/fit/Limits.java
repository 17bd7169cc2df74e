package org.seqbayes.censoring.fit;

import java.util.OptionalDouble;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.ShapePosterior;

/**
 * Turns a lot's posterior quantiles into estimates at one confidence.
 *
 * @param bounded whether lives are bounded from above, which takes a failure or a prior
 */
record Limits(LifePosterior posterior, LifeDataOptions options, boolean bounded) {
    Estimate shape() {
        double tail = (1 - options.confidence) / 2;
        ShapePosterior shape = posterior.shape();
        return new Estimate(OptionalDouble.of(shape.quantile(0.5)), shape.quantile(tail), shape.quantile(1 - tail));
    }

    Estimate of(LifeEstimand estimand) {
        return new Estimate(
                bounded ? OptionalDouble.of(posterior.quantile(0, estimand, 0.5)) : OptionalDouble.empty(),
                posterior.quantile(0, estimand, options.tail()),
                bounded && !options.oneSided
                        ? posterior.quantile(0, estimand, 1 - options.tail())
                        : estimand.highest());
    }
}
