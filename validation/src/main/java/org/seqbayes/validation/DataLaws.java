package org.seqbayes.validation;

import static org.seqbayes.validation.Example.average;
import static org.seqbayes.validation.Example.equal;
import static org.seqbayes.validation.Example.unlessRefused;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;

/** The laws of summarised and censored data. A belief may refuse such data, but what it accepts it must get right. */
final class DataLaws {
    private DataLaws() {}

    static void totals(Example example) {
        unlessRefused(() -> example.prior.update(example.data))
                .ifPresent(posterior -> UpdateLaws.same("after the total alone", posterior, example.stepwise()));
    }

    static void summaries(Example example) {
        Sample sample = example.sample;
        Belief stepwise = example.stepwise();
        UpdateLaws.same("after observeAll", example.posterior(), stepwise);
        double sd = Math.sqrt(sample.centredSquares().orElseThrow() / (sample.size() - 1));
        Sample summary = Sample.ofSummary(example.observations.size(), sample.mean(), sd);
        for (Sample less : List.of(summary, Sample.of(example.data))) {
            unlessRefused(() -> example.prior.observeAll(less))
                    .ifPresent(posterior -> UpdateLaws.same("after only " + less, posterior, stepwise));
        }
    }

    static void moments(Example example) {
        matchesQuadrature("", example.posterior(), example.prior, example::logLikelihood);
    }

    /** A belief takes censored data if it says so, has exponential lives, or accepts time on test with no failure. */
    static boolean takesCensoredData(Example example) {
        Belief prior = example.prior;
        Distribution life = prior.sampling(prior.distribution().quantile(0.5), 1);
        if (prior instanceof LifetimeBelief || Capability.EXPONENTIAL_LIFETIMES.isHeldBy(prior)) {
            return true;
        }
        return !life.isDiscrete()
                && life.lowest() >= 0
                && unlessRefused(() -> prior.update(new Statistic(0, life.quantile(0.5))))
                        .isPresent();
    }

    /** The test is stopped between the first failure and the last, and then before the first. */
    static void censored(Example example) {
        Belief prior = example.prior;
        double first = Collections.min(example.observations);
        for (double stop : new double[] {(first + Collections.max(example.observations)) / 2, first / 2}) {
            List<Double> failures =
                    example.observations.stream().filter(life -> life <= stop).toList();
            int survivors = example.observations.size() - failures.size();
            Statistic data = new Statistic(
                    failures.size(), failures.stream().mapToDouble(life -> life).sum() + survivors * stop);
            boolean mayRefuse = !(prior instanceof LifetimeBelief);
            if (mayRefuse && unlessRefused(() -> prior.update(data)).isEmpty()) {
                continue;
            }
            String after = " with " + survivors + " still running at " + stop;
            matchesQuadrature(after, prior.update(data), prior, mean -> {
                Distribution life = prior.sampling(mean, 1);
                return failures.stream().mapToDouble(life::logDensity).sum()
                        + survivors * Math.log(life.survival(stop));
            });
        }
    }

    /** Procedures read a lifetime belief's shape and scale in place of its distribution. */
    static void shapeAndScale(Example example) {
        LifetimeBelief prior = (LifetimeBelief) example.prior;
        for (LifetimeBelief belief : List.of(prior, prior.update(example.data))) {
            Distribution stated = Distributions.inverseGamma(belief.shape(), belief.scale());
            for (double mean : Example.across(belief)) {
                equal(
                        "the probability below " + mean + " by shape() and scale()",
                        stated.cdf(mean),
                        belief.distribution().cdf(mean));
            }
        }
    }

    private static void matchesQuadrature(
            String after, Belief posterior, Belief prior, DoubleUnaryOperator logLikelihood) {
        double typical = logLikelihood.applyAsDouble(posterior.distribution().quantile(0.5));
        DoubleUnaryOperator likelihood = at -> Math.exp(logLikelihood.applyAsDouble(at) - typical);
        double evidence = average(prior, likelihood);
        double mean = average(prior, at -> at * likelihood.applyAsDouble(at)) / evidence;
        double variance = average(prior, at -> (at - mean) * (at - mean) * likelihood.applyAsDouble(at)) / evidence;
        equal("the posterior mean" + after, posterior.mean(), mean, Math.abs(mean) + Math.sqrt(variance));
        equal("the posterior variance" + after, posterior.variance(), variance);
    }
}
