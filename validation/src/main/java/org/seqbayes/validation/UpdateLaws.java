package org.seqbayes.validation;

import static org.seqbayes.validation.Example.average;
import static org.seqbayes.validation.Example.equal;
import static org.seqbayes.validation.Example.holds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Statistic;

/** The laws of updating. */
final class UpdateLaws {
    private UpdateLaws() {}

    static void same(String what, Belief actual, Belief expected) {
        for (int i = 0; i < expected.parameters().size(); i++) {
            double parameter = expected.parameters().get(i);
            equal(
                    expected.family().parameterNames().get(i) + " " + what,
                    actual.parameters().get(i),
                    parameter,
                    1e-3 + Math.abs(parameter));
        }
    }

    static void anyOrder(Example example) {
        List<Double> shuffled = new ArrayList<>(example.observations);
        Collections.shuffle(shuffled, new Random(example.random.nextLong()));
        Belief stepwise = example.stepwise();
        same("after the order " + shuffled, example.after(shuffled), stepwise);
        List<Double> reversed = new ArrayList<>(example.observations);
        Collections.reverse(reversed);
        same("after the reverse order", example.after(reversed), stepwise);
        if (example.totalSuffices()) {
            same("after one at a time", stepwise, example.prior.update(example.data));
        }
    }

    static void emptyData(Example example) {
        same("after no data", example.prior.update(Statistic.NONE), example.prior);
        equal("the log marginal likelihood of no data", example.prior.logMarginalLikelihood(Statistic.NONE), 0, 1);
    }

    static void remade(Example example) {
        Belief posterior = example.stepwise();
        Belief remade = example.family.prior(
                posterior.parameters().stream().mapToDouble(p -> p).toArray());
        equal("the variance of the prior with the posterior's parameters", remade.variance(), posterior.variance());
    }

    static void marginals(Example example) {
        Belief prior = example.prior;
        double marginal = prior.logMarginalLikelihood(example.data);
        equal(
                "the likelihood averaged over the prior, over the marginal likelihood,",
                average(prior, mean -> Math.exp(prior.logLikelihood(mean, example.data) - marginal)),
                1);
        double next = example.observations.get(0);
        Statistic more = example.data.plus(Statistic.ofObservations(next));
        Belief posterior = prior.update(example.data);
        double at = posterior.distribution().quantile(0.5);
        // A likelihood may drop a factor that depends on the data alone; this puts it back.
        double dropped = prior.sampling(at, 1).logDensity(next)
                + prior.logLikelihood(at, example.data)
                - prior.logLikelihood(at, more);
        equal(
                "the log predictive of " + next,
                posterior.predictive(1).logDensity(next),
                prior.logMarginalLikelihood(more) - marginal + dropped,
                1);
    }

    /** Where the total does not suffice, there is a marginal likelihood for one observation at a time. */
    static void nextObservation(Example example) {
        Belief belief = example.posterior();
        double next = example.observations.get(0);
        double predictive = belief.predictive(1).logDensity(next);
        equal(
                "the density of " + next + " averaged over the posterior, over its predictive density,",
                average(belief, mean -> Math.exp(belief.sampling(mean, 1).logDensity(next) - predictive)),
                1);
        Statistic one = Statistic.ofObservations(next);
        double marginal = belief.logMarginalLikelihood(one);
        equal(
                "the likelihood of " + next + " averaged over the posterior, over its marginal likelihood,",
                average(belief, mean -> Math.exp(belief.logLikelihood(mean, one) - marginal)),
                1);
    }

    static void proportional(Example example) {
        Belief posterior = example.posterior();
        boolean independent = example.totalSuffices();
        List<Double> constants = new ArrayList<>();
        for (double mean : Example.across(posterior)) {
            double ratio = posterior.distribution().logDensity(mean)
                    - example.prior.distribution().logDensity(mean);
            double likelihood = independent
                    ? example.observations.stream()
                            .mapToDouble(example.prior.sampling(mean, 1)::logDensity)
                            .sum()
                    : example.logLikelihood(mean);
            constants.add(ratio - likelihood);
            equal("log(posterior / (prior × likelihood)) at " + mean, ratio - likelihood, constants.get(0), 1);
        }
    }

    /** With Bayes' theorem, this makes the posterior mean a martingale that estimates the mean of an observation. */
    static void unbiased(Example example) {
        Belief prior = example.prior;
        double size = example.data.size();
        for (double mean : Example.across(prior)) {
            equal(
                    "the expected average of a sample at the mean " + mean,
                    prior.sampling(mean, size).mean() / size,
                    mean,
                    Math.abs(mean) + Math.sqrt(prior.variance()));
        }
    }

    static void linear(Example example) {
        Belief prior = example.prior;
        equal(
                "the posterior mean",
                example.posterior().mean(),
                (prior.weight() * prior.mean() + example.data.total()) / (prior.weight() + example.data.size()),
                Math.abs(prior.mean()) + Math.sqrt(prior.variance()));
    }

    static void weight(Example example) {
        for (Belief belief : List.of(example.prior, example.posterior())) {
            equal("the weight", belief.weight(), average(belief, belief::observationVariance) / belief.variance());
        }
    }

    /** What the data leave is the variance less that of the posterior mean. */
    static void shrinkage(Example example) {
        Belief prior = example.prior;
        double size = example.data.size();
        double weight = prior.weight() + size;
        equal("the posterior's weight", example.posterior().weight(), weight);
        equal(
                "the expected posterior variance",
                prior.variance() - DistributionLaws.varianceOfTotal(prior, size) / (weight * weight),
                prior.variance() * prior.weight() / weight,
                prior.variance());
    }

    static void ordered(Example example) {
        double size = example.data.size();
        Distribution totals =
                example.prior.sampling(example.prior.distribution().quantile(0.5), size);
        double low = totals.quantile(0.1);
        double high = totals.quantile(0.9);
        Belief lower = example.prior.update(new Statistic(size, low));
        Distribution higher = example.prior.update(new Statistic(size, high)).distribution();
        double last = Double.NEGATIVE_INFINITY;
        for (double mean : Example.across(lower)) {
            double ratio = higher.logDensity(mean) - lower.distribution().logDensity(mean);
            holds(
                    ratio >= last - 1e-9,
                    "the ratio of the posteriors for totals " + high + " and " + low + " falls at " + mean);
            last = ratio;
        }
    }

    static void badParameters(Example example) {
        for (int i = 0; i < example.prior.parameters().size(); i++) {
            for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                double[] parameters =
                        example.prior.parameters().stream().mapToDouble(p -> p).toArray();
                parameters[i] = bad;
                rejected(example.family.parameterNames().get(i) + " " + bad, () -> example.family.prior(parameters));
            }
        }
    }

    static void badObservations(Example example) {
        Distribution one = example.prior.sampling(example.prior.distribution().quantile(0.5), 1);
        double between = one.isDiscrete() ? example.observations.get(0) + 0.5 : Double.NaN;
        for (double bad : new double[] {one.lowest() - 1, one.highest() + 1, between}) {
            rejected("the observation " + bad, () -> example.prior.observe(bad));
        }
    }

    private static void rejected(String what, Runnable action) {
        try {
            action.run();
        } catch (IllegalArgumentException expected) {
            return;
        }
        throw new AssertionError(what + " is accepted");
    }
}
