package org.seqbayes.core.model;

import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;

/**
 * The evidence in a one-parameter exponential family, whose likelihood has one peak.
 *
 * @param data the size, and the size times the likeliest value
 * @param precision the weight of one observation, up to a factor that the groups share
 * @param logAverage of the likelihood over the prior; NaN if the results do not count
 */
public record TotalEvidence(Statistic data, double precision, DoubleUnaryOperator logLikelihood, double logAverage)
        implements Evidence {
    /** The evidence of no results. */
    public static final TotalEvidence NONE = new TotalEvidence(Statistic.NONE, 0, value -> 0, Double.NaN);

    /**
     * Returns the evidence under any prior. By Bayes' theorem the averaged likelihood is L(a)·prior(a)/posterior(a) at any value a. So
     * only ratios of one likelihood function are taken, and its constants cancel, whatever a family includes in them.
     */
    public static TotalEvidence of(
            Belief prior, Belief posterior, Statistic data, double precision, DoubleUnaryOperator logLikelihood) {
        if (data.equals(Statistic.NONE)) {
            return NONE;
        }
        Distribution after = posterior.distribution();
        double at = Double.isFinite(posterior.mean()) ? posterior.mean() : after.quantile(0.5);
        double logAverage =
                logLikelihood.applyAsDouble(at) + prior.distribution().logDensity(at) - after.logDensity(at);
        return new TotalEvidence(data, precision, logLikelihood, logAverage);
    }

    /** Returns a count times the logarithm of a value, which is 0 for no count whatever the value. */
    public static double timesLog(double count, double value) {
        return count == 0 ? 0 : count * Math.log(value);
    }

    @Override
    public boolean counts() {
        return Double.isFinite(logAverage) && !data.equals(Statistic.NONE);
    }

    @Override
    public double estimate() {
        return data.total() / data.size();
    }

    @Override
    public double weight() {
        return precision * data.size();
    }

    @Override
    public double weightedEstimate() {
        return precision * data.total();
    }

    @Override
    public double against(double value) {
        return logAverage - logLikelihood.applyAsDouble(value);
    }
}
