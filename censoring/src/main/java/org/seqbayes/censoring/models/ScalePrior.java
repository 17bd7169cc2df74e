package org.seqbayes.censoring.models;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.analysis.Prior;

/** A prior on one group's mean life, given the shape. Implementations are values. */
public interface ScalePrior {
    /** Returns the prior that is flat in the logarithm of the scale. */
    static ScalePrior flat() {
        return FlatPrior.INSTANCE;
    }

    /**
     * A prior after data.
     *
     * @param logEvidence the logarithm of the likelihood averaged over the prior, up to a constant that all shapes share
     */
    record Updated(Distribution meanLife, double logEvidence) {}

    /** Returns the prior that a user states. A belief is on the mean on the clock if the model has one, and otherwise on the mean life. */
    static ScalePrior of(Prior prior, LifetimeModel model, LifeEstimand asked) {
        if (!prior.percentilesOfLife().isEmpty()) {
            return LifePrior.of(prior, asked);
        }
        if (prior.density().isEmpty() && LifetimeModels.hasClock(model)) {
            return new ConjugatePrior(prior.belief().orElseThrow());
        }
        return new DensityPrior(
                prior.density().orElseGet(() -> prior.belief().orElseThrow().distribution()));
    }

    /** Returns the posterior after some data. */
    Updated update(Likelihood data);

    /** Returns the power by which its upper tail falls on the clock; infinite if it is on the mean life itself. */
    default double tailWeight() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the posterior by quadrature: from a table if the model is built in, and otherwise adaptively, since it may have kinks.
     *
     * @param logPrior the log density of the mean life's logarithm z, with one peak at most
     * @param start a value of z from which to seek the posterior's peak
     */
    static Updated integrate(ScalePrior prior, Likelihood data, DoubleUnaryOperator logPrior, double start) {
        if (!data.law().isSmooth()) {
            DoubleUnaryOperator logDensity = mean -> logPrior.applyAsDouble(Math.log(mean)) - Math.log(mean);
            return new DensityPrior(prior, logDensity, 0, Double.POSITIVE_INFINITY).update(data);
        }
        data.verify(start);
        TabulatedMeanLife posterior = new TabulatedMeanLife(data, prior, logPrior, start);
        return new Updated(posterior, posterior.logEvidence());
    }
}
