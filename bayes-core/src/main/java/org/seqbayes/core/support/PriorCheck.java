package org.seqbayes.core.support;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Refusal;

/**
 * The prior-predictive check of Box (1980): how often a prior expects data as extreme as those seen. Failures are taken
 * as a Poisson process in total time on test, which allows for censoring.
 *
 * <p>A vague prior puts little probability on any one region, its edges included. So a small tail counts only where the
 * prior's density has also fallen well below that at its median.
 */
public final class PriorCheck {

    private static final double LOG_FALL = Math.log(0.2);
    private static final int MOST_NAMED = 6;

    /** The quantiles of a prior over which a tail is averaged. */
    private static final int POINTS = 2000;

    private PriorCheck() {}

    /** Warns if the data of one lot contradict its prior. Returns whether they do. */
    public static boolean warn(Notes notes, Belief prior, Statistic data) {
        return warn(notes, Map.of("", prior), Map.of("", data));
    }

    /** Warns of the groups whose data contradict their priors. Returns whether there are any. */
    public static boolean warn(Notes notes, Map<String, ? extends Belief> priors, Map<String, Statistic> data) {
        return warn(notes, data, (name, seen) -> surprise(Objects.requireNonNull(priors.get(name)), seen));
    }

    /** Warns of the groups whose samples contradict their priors, in any family. */
    public static void warn(Notes notes, GroupData known) {
        warn(notes, known.statistics(), (name, seen) -> {
            Belief prior = known.prior(name);
            return seen.size() == 0 || BeliefModel.of(prior).averageIsLikeliest()
                    ? surprise(prior, seen)
                    : surprise(prior, known.posterior(name), seen);
        });
    }

    /**
     * Where the total of the observations says little, the prior's tail is averaged over a normal approximation to the signed root of the
     * deviance.
     */
    private static double surprise(Belief prior, Belief posterior, Statistic data) {
        BeliefModel model = BeliefModel.of(prior);
        Distribution before = model.roughly();
        double estimate = model.equivalent(posterior, data).total() / data.size();
        if (isPlausible(before, estimate)) {
            return 1;
        }
        DoubleUnaryOperator logLikelihood = model.logLikelihood(posterior);
        double peak = logLikelihood.applyAsDouble(estimate);
        double lower = 0;
        for (int point = 0; point < POINTS; point++) {
            double value = before.quantile((point + 0.5) / POINTS);
            double fall = peak - logLikelihood.applyAsDouble(value);
            double root = Double.isNaN(fall) ? Double.POSITIVE_INFINITY : Math.sqrt(2 * Math.max(0, fall));
            lower += Distributions.normal(0, 1).cdf(Math.copySign(root, estimate - value)) / POINTS;
        }
        return twoSided(lower, 1 - lower);
    }

    /** Warns of the groups whose data contradict their priors, given each group's surprise. Returns whether there are any. */
    public static boolean warn(
            Notes notes, Map<String, Statistic> data, ToDoubleBiFunction<String, Statistic> surprise) {
        List<String> names = data.entrySet().stream()
                .filter(group -> surprise.applyAsDouble(group.getKey(), group.getValue()) < Check.LEVEL / data.size())
                .map(Map.Entry::getKey)
                .limit(MOST_NAMED + 1L)
                .toList();
        if (names.isEmpty()) {
            return false;
        }
        String named = names.size() > MOST_NAMED
                ? String.join(", ", names.subList(0, MOST_NAMED)) + " and others"
                : Words.and(names);
        return Check.ofPrior()
                .failsIf(
                        true,
                        "The data contradict the prior%s: it gave such data a chance below 1 %%, so what rests on it may be far off.",
                        data.size() == 1 ? "" : " for " + named)
                .advising("Check {withPrior}, or use a vaguer one.")
                .make(notes);
    }

    /** Returns a two-sided predictive p-value where that is small, and otherwise some larger number up to 1. */
    public static double surprise(Belief prior, Statistic data) {
        if (prior instanceof Mixture mixture) {
            // Taken part by part, it also finds data that fall between two parts.
            List<Double> shares = mixture.shares();
            return IntStream.range(0, shares.size())
                    .mapToDouble(i -> shares.get(i) * surprise(mixture.parts().get(i), data))
                    .sum();
        }
        if (prior instanceof LifetimeBelief life && Capability.EXPONENTIAL_LIFETIMES.isHeldBy(life)) {
            return ofLifetimes(life, data);
        }
        if (data.size() == 0) {
            return 1;
        }
        Distribution means = prior.distribution();
        Distribution predicted = prior.predictive(data.size());
        double total = data.total();
        boolean discrete = predicted.isDiscrete();
        // Half an event keeps the estimate off the edge of its range.
        double estimate =
                (discrete ? total + 0.5 : total) / (discrete && means.highest() == 1 ? data.size() + 1 : data.size());
        if (isPlausible(means, estimate) || (discrete && predicted.density(total) > Check.LEVEL)) {
            return 1;
        }
        try {
            return twoSided(predicted.cdf(total), predicted.survival(discrete ? total - 1 : total));
        } catch (Refusal | ArithmeticException tooSharpToIntegrate) {
            // Chebyshev's bound, which can only understate the surprise.
            return Math.min(1, predicted.variance() / Math.pow(total - predicted.mean(), 2));
        }
    }

    /** Returns the two-sided predictive p-value of failures in a total time, under any density on an exponential mean life. */
    public static double surprise(Distribution meanLife, Statistic data) {
        double time = data.total();
        if (time == 0 || isPlausible(meanLife, time / (data.size() + 0.5))) {
            return 1;
        }
        DoubleUnaryOperator reached = failures -> Quadrature.expectation(
                meanLife::quantile,
                meanLife::upperQuantile,
                mean -> Priors.gamma(failures, 1).distribution().cdf(time / mean),
                1e-6);
        return twoSided(
                data.size() == 0 ? 1 : reached.applyAsDouble(data.size()), 1 - reached.applyAsDouble(data.size() + 1));
    }

    /** The time T to failure r has T/(T + scale) distributed as beta(r, shape). */
    private static double ofLifetimes(LifetimeBelief prior, Statistic data) {
        double time = data.total();
        if (time == 0 || isPlausible(prior.distribution(), time / (data.size() + 0.5))) {
            return 1;
        }
        double asMany = data.size() == 0
                ? 1
                : Priors.beta(data.size(), prior.shape()).distribution().cdf(time / (time + prior.scale()));
        double asFew =
                Priors.beta(prior.shape(), data.size() + 1).distribution().cdf(prior.scale() / (time + prior.scale()));
        return twoSided(asMany, asFew);
    }

    private static double twoSided(double lower, double upper) {
        return Math.min(1, 2 * Math.min(lower, upper));
    }

    /** A positive quantity may be vague on its own scale, on that of its logarithm, or on that of its reciprocal. */
    private static boolean isPlausible(Distribution means, double estimate) {
        double median = means.quantile(0.5);
        if (median <= means.lowest() || median >= means.highest()) {
            return true; // so vague that its median is beyond the range of doubles
        }
        double fall = means.logDensity(estimate) - means.logDensity(median);
        boolean positive = means.lowest() == 0 && Double.isInfinite(means.highest());
        double allowance = positive ? Math.max(0, 2 * (Math.log(estimate) - Math.log(median))) : 0;
        return fall + allowance > LOG_FALL;
    }
}
