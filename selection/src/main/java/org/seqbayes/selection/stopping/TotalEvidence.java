package org.seqbayes.selection.stopping;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Statistic;
import org.seqbayes.selection.steering.Arm;

/**
 * The evidence where the size and the total suffice. The data are then of an exponential family, whose likelihood has one peak, at
 * total/size. By Bayes' theorem the averaged likelihood is L(a)·prior(a)/posterior(a) at any mean a. So only ratios of one likelihood
 * function are taken, and its constants cancel, whatever a family includes in them.
 *
 * @param logLikelihood of a mean
 * @param logAverage of that same likelihood over the prior
 */
record TotalEvidence(
        boolean counts, double estimate, double precision, DoubleUnaryOperator logLikelihood, double logAverage)
        implements Evidence {
    static TotalEvidence of(Arm arm, boolean lifetimes) {
        Statistic data = arm.statistic();
        DoubleUnaryOperator logLikelihood = logLikelihood(arm.prior(), data, lifetimes);
        if (data.equals(Statistic.NONE)) {
            return new TotalEvidence(false, 0, 0, logLikelihood, 0);
        }
        if (arm.prior() instanceof PassFailBelief before && arm.belief() instanceof PassFailBelief after) {
            double logAverage = LogBeta.value(after.successes(), after.failures())
                    - LogBeta.value(before.successes(), before.failures());
            return new TotalEvidence(true, data.total() / data.size(), 1, logLikelihood, logAverage);
        }
        Distribution posterior = arm.belief().distribution();
        double at = Double.isFinite(arm.mean()) ? arm.mean() : posterior.quantile(0.5);
        double logAverage =
                logLikelihood.applyAsDouble(at) + arm.prior().distribution().logDensity(at) - posterior.logDensity(at);
        double precision = Mixture.partsOf(arm.prior()).get(0) instanceof GaussianBelief normal
                ? 1 / (normal.noise() * normal.noise())
                : 1;
        return new TotalEvidence(
                Double.isFinite(logAverage), data.total() / data.size(), precision, logLikelihood, logAverage);
    }

    private static DoubleUnaryOperator logLikelihood(Belief prior, Statistic data, boolean lifetimes) {
        double size = data.size();
        double total = data.total();
        if (lifetimes) {
            // A censored unit adds its time and no failure.
            return mean -> mean <= 0 ? Double.NEGATIVE_INFINITY : -timesLog(size, mean) - total / mean;
        }
        if (Mixture.partsOf(prior).get(0) instanceof PassFailBelief) {
            return mean -> timesLog(total, mean) + timesLog(size - total, Math.max(0, 1 - mean));
        }
        // A family may have no sample at the very edge of its range.
        Distribution means = prior.distribution();
        return mean -> prior.logLikelihood(
                Math.min(Math.max(mean, means.lowest() + Double.MIN_NORMAL), Math.nextDown(means.highest())), data);
    }

    private static double timesLog(double count, double value) {
        return count == 0 ? 0 : count * Math.log(value);
    }

    @Override
    public double against(double mean) {
        return logAverage - logLikelihood.applyAsDouble(mean);
    }
}
