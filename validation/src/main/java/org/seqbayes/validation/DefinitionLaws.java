package org.seqbayes.validation;

import static org.seqbayes.validation.Example.equal;
import static org.seqbayes.validation.Example.holds;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.exponential.ExponentialFamily;

/** The laws that make the parts of an {@link ExponentialFamily}'s definition describe one model. */
final class DefinitionLaws {
    private static final int DRAWS = 20_000;
    private static final double[] LEVELS = {0.001, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.999};

    private DefinitionLaws() {}

    /** A derived belief's quantiles are the estimand at the quantiles of η, so they rise only if it is monotone. */
    static void monotone(Example example) {
        double[] values = Arrays.stream(LEVELS)
                .map(example.prior.distribution()::quantile)
                .toArray();
        for (int i = 1; i < values.length; i++) {
            holds(
                    values[i] > values[i - 1],
                    "it is " + values[i - 1] + " at the prior's quantile " + LEVELS[i - 1] + ", and " + values[i]
                            + " at " + LEVELS[i]);
        }
    }

    /** Each moment may be off by five standard errors, and by three draws' worth where all of it comes from rare values. */
    static void draws(Example example) {
        ExponentialFamily family = example.definition().orElseThrow();
        double level = 0.15 + 0.7 * example.random.nextDouble();
        DoubleUnaryOperator etaAt =
                at -> family.naturalParameter(example.prior.distribution().quantile(at));
        double eta = etaAt.applyAsDouble(level);
        double mean = family.meanStatistic(eta);
        double variance = family.information(eta);
        double cumulant = Math.max(
                0, fourthCumulant(family, etaAt.applyAsDouble(level - 0.05), eta, etaAt.applyAsDouble(level + 0.05)));
        double[] gaps = DoubleStream.generate(() -> family.statistic(family.draw(eta, example.random)) - mean)
                .limit(DRAWS)
                .toArray();
        double bias = Arrays.stream(gaps).sum() / DRAWS;
        double spread = Arrays.stream(gaps).map(gap -> gap * gap).sum() / DRAWS;
        double rareSquare = cumulant / variance;
        String drawn = "the statistic of " + DRAWS + " draws at η = " + eta;
        holds(
                Math.abs(bias) <= 5 * Math.sqrt(variance / DRAWS) + 3 * Math.sqrt(rareSquare) / DRAWS,
                drawn + " has the mean " + (mean + bias) + ", but A′(η) is " + mean);
        holds(
                Math.abs(spread - variance)
                        <= 5 * Math.sqrt((cumulant + 2 * variance * variance) / DRAWS) + 3 * rareSquare / DRAWS,
                drawn + " has the variance " + spread + ", but A″(η) is " + variance);
    }

    /** Returns about the fourth derivative of the log-partition function, as a second divided difference of the information. */
    private static double fourthCumulant(ExponentialFamily family, double before, double eta, double after) {
        double firstSlope = (family.information(eta) - family.information(before)) / (eta - before);
        double secondSlope = (family.information(after) - family.information(eta)) / (after - eta);
        return 2 * (secondSlope - firstSlope) / (after - before);
    }

    static void sum(Example example) {
        ExponentialFamily family = example.definition().orElseThrow();
        double value = example.prior.distribution().quantile(0.15 + 0.7 * example.random.nextDouble());
        double eta = family.naturalParameter(value);
        int size = 1 + example.random.nextInt(6);
        DoubleSupplier total = () -> DoubleStream.generate(() -> family.draw(eta, example.random))
                .limit(size)
                .sum();
        Distribution stated = example.prior.sampling(value, size);
        for (double level : new double[] {0.1, 0.5, 0.9}) {
            DistributionLaws.draws("the total of " + size + " at η = " + eta, stated, stated.quantile(level), total);
        }
    }

    /** The general posterior is the prior times exp(η·ΣT − n·A(η)), up to a constant. */
    static void posterior(Example example) {
        ExponentialFamily family = example.definition().orElseThrow();
        Distribution posterior = example.posterior().distribution();
        double total = example.totalStatistic(example.sample);
        DoubleUnaryOperator logConstant = value -> {
            double eta = family.naturalParameter(value);
            double likelihood = eta * total - example.sample.size() * family.logPartition(eta);
            return posterior.logDensity(value) - example.prior.distribution().logDensity(value) - likelihood;
        };
        double expected = logConstant.applyAsDouble(posterior.quantile(0.5));
        for (double value : Example.across(example.posterior())) {
            equal(
                    "log(posterior / (prior × exp(η·ΣT − n·A(η)))) at " + value,
                    logConstant.applyAsDouble(value),
                    expected,
                    1);
        }
    }
}
