package org.seqbayes.censoring.models;

import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The prior for lifetimes when none is given: a density on θ proportional to 1/(θ·(1 + θ/M)²), where M is all groups'
 * total time per failure. It is flat in log θ below M, so a short-lived group is left to its own data, and has the tail of
 * inverse-gamma(2, M) above, so a group without failures has a finite mean. It is improper, and a group with no time on
 * test gets inverse-gamma(2, M) instead. For a Weibull shape β, θ is scale^β and times are raised to β. Under any other
 * model θ is the mean life.
 *
 * @param logPooled the logarithm of M
 */
public record DefaultPrior(double logPooled) implements ScalePrior {
    /** The shape of the inverse-gamma distribution whose tail it has. */
    static final double WEIGHT = 2;

    /** Returns the prior for groups with these failures and total times, whatever their order. */
    public static DefaultPrior of(Collection<Statistic> groups) {
        double failures = groups.stream().mapToDouble(Statistic::size).sorted().sum();
        double time = groups.stream().mapToDouble(Statistic::total).sorted().sum();
        requireScale(failures, time);
        return new DefaultPrior(Math.log(time / failures));
    }

    /** Returns the prior for groups under any model at one shape: M is the likeliest θ of all together, which for exact times is their total per failure. */
    public static DefaultPrior pooling(List<Likelihood> groups) {
        double failures = groups.stream().mapToDouble(Likelihood::failures).sum();
        requireScale(failures, groups.stream().anyMatch(Likelihood::hasExposure) ? 1 : 0);
        LifeLaw law = groups.get(0).law();
        if (law.power().isPresent() && groups.stream().allMatch(ClockLikelihood.class::isInstance)) {
            double logTotal = groups.stream()
                    .mapToDouble(Likelihood::logTotal)
                    .sorted()
                    .reduce(TiltedGamma::logSum)
                    .orElseThrow();
            return new DefaultPrior(logTotal - Math.log(failures));
        }
        double start = groups.stream()
                .flatMapToDouble(group -> group.centre().stream())
                .max()
                .orElseThrow();
        double pooled = ModeSearch.near(
                z -> groups.stream().mapToDouble(group -> group.logAt(z)).sum(), start, 1 / law.slope());
        return new DefaultPrior(logTheta(law, pooled));
    }

    private static double logTheta(LifeLaw law, double z) {
        return law.power().isPresent() ? law.logClockMean(z) : z;
    }

    @Override
    public double tailWeight() {
        return WEIGHT;
    }

    /** The prior is improper, so it weighs no shape: the evidence is 0. */
    @Override
    public Updated update(Likelihood data) {
        LifeLaw law = data.law();
        if (data instanceof ClockLikelihood exact && law.power().isPresent()) {
            return new Updated(meanLife(law.slope(), data.failures(), exact.logTotal()), 0);
        }
        if (!data.hasExposure()) {
            return data.failures() == 0
                    ? new Updated(
                            law.power().isPresent()
                                    ? meanLife(law.slope(), 0, Double.NEGATIVE_INFINITY)
                                    : tail(pooled()).distribution(),
                            0)
                    : ConjugatePrior.update(this, data, WEIGHT, logPooled);
        }
        DoubleUnaryOperator logPrior = z -> -WEIGHT * TiltedGamma.logSum(0, logTheta(law, z) - logPooled);
        return ScalePrior.integrate(this, data, logPrior, data.centre().orElseThrow());
    }

    /** Returns inverse-gamma(2, M): the proper prior that has this one's tail, for some M. */
    public static LifetimeBelief tail(double pooled) {
        return Priors.inverseGamma(WEIGHT, pooled);
    }

    /** Refuses data from which M cannot be taken. */
    public static void requireScale(double failures, double time) {
        Require.that(
                failures > 0 && time > 0,
                "{prior} is needed, such as inverse-gamma:2,M for a mean life near M: with %s the data give no scale",
                failures > 0 ? "no time on test" : "no failure at all");
    }

    /** Returns M. */
    public double pooled() {
        return Math.exp(logPooled);
    }

    /** Returns the posterior of a mean life, given the shape, and the group's failures and total of time^shape. */
    public Distribution meanLife(double shape, Statistic data) {
        return meanLife(shape, data.size(), Math.log(data.total()));
    }

    private Distribution meanLife(double shape, double failures, double logTotal) {
        return logTotal == Double.NEGATIVE_INFINITY
                ? new WeibullMeanLife(shape, WEIGHT + failures, logPooled)
                : new DefaultMeanLife(shape, failures, logTotal, logPooled);
    }

    @Override
    public String toString() {
        return "default(M=" + Numbers.rounded(pooled(), 5) + ")";
    }
}
