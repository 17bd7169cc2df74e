package org.seqbayes.validation;

import static org.seqbayes.validation.Example.holds;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.seqbayes.allocation.Batch;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.State;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Population;
import org.seqbayes.core.Sample;
import org.seqbayes.core.distributions.Distributions;

/** What must happen as the data grow. Each theorem is tried on one {@link LargeSample}. */
final class LimitTheorems {
    private static final double FARTHEST_TAIL = 1e-6;

    /** Four times the data halve the width in the limit. */
    private static final double LEAST_NARROWING = 0.75;

    private static final double PROBABILITY_TOLERANCE = 0.03;
    private static final double VARIANCE_TOLERANCE = 0.05;

    /** A true value, and the posteriors after a quarter of a large sample and after all of it. */
    private record Learning(double truth, int size, Belief early, Belief late) {
        static Learning of(Example example) {
            if (example.model.isSimulated()) {
                Population population = example.prior.drawPopulation(example.random);
                return of(example, population.mean(), population::next);
            }
            double truth = example.prior.distribution().quantile(0.25 + 0.5 * example.random.nextDouble());
            return of(example, truth, LargeSample.at(example, truth));
        }

        private static Learning of(Example example, double truth, IntFunction<Sample> source) {
            int size = LargeSample.size(example);
            Belief early = example.prior.observeAll(source.apply(size / 4));
            return new Learning(truth, size, early, early.observeAll(source.apply(size - size / 4)));
        }

        @Override
        public String toString() {
            return "after " + size + " draws at the true value " + truth;
        }
    }

    private LimitTheorems() {}

    /** Outside exponential families the limit need not be normal, as for the end of a uniform distribution. */
    static boolean isRegular(Example example) {
        return example.hasOneParameter() || example.model.isSimulated() || example.model.hasUnknownSpread();
    }

    static void consistent(Example example) {
        Learning learning = Learning.of(example);
        Distribution late = learning.late.distribution();
        // Draws do not reach so far into a tail.
        Distribution tails = example.model.isSimulated() ? normalLike(late) : late;
        double beyond = Math.min(tails.cdf(learning.truth), tails.survival(learning.truth));
        holds(beyond >= FARTHEST_TAIL, learning + ", the posterior has only " + beyond + " beyond it");
        double narrowing = LargeSample.width(late) / LargeSample.width(learning.early.distribution());
        holds(
                narrowing <= LEAST_NARROWING,
                learning + ", the posterior is " + narrowing + " times as wide as after a quarter of them");
    }

    /** The Bernstein–von Mises theorem. */
    static void normal(Example example) {
        Learning learning = Learning.of(example);
        Distribution late = learning.late.distribution();
        Distribution normal = normalLike(late);
        for (double level : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
            double below = late.cdf(normal.quantile(level));
            holds(
                    Math.abs(below - level) <= PROBABILITY_TOLERANCE,
                    learning + ", the posterior has " + below + " where a normal one has " + level);
        }
        if (LargeSample.knowsInformation(example)) {
            double limit = example.prior.observationVariance(normal.mean()) / learning.size;
            holds(
                    Math.abs(normal.variance() / limit - 1) <= VARIANCE_TOLERANCE,
                    learning + ", the posterior's variance is " + normal.variance() + ", but the information gives "
                            + limit);
        }
    }

    /** Matches the quantiles, since a posterior can tend to a normal one and never have a variance. */
    private static Distribution normalLike(Distribution law) {
        double deviation = (law.quantile(0.841345) - law.quantile(0.158655)) / 2;
        return Distributions.normal(law.quantile(0.5), deviation);
    }

    /**
     * Song and Rekab (2016): after t tests of two components, no design leaves the product of their means μ and ν with a variance below
     * about (σ·|ν| + τ·|μ|)²/t, where σ and τ are the standard deviations of an observation. The three-stage design attains it.
     */
    static void efficient(Example example) {
        // Near a mean of 0 the terms of second order fade too slowly, so the quartile that is nearest to it is left
        // out.
        List<IntFunction<Sample>> sources = Stream.of(0.25, 0.5, 0.75)
                .map(example.prior.distribution()::quantile)
                .sorted(Comparator.comparingDouble(Math::abs))
                .skip(1)
                .map(truth -> LargeSample.at(example, truth))
                .toList();
        int budget = 2 * LargeSample.size(example);
        Design design = Designs.threeStage();
        State state = Problem.of(List.of(Component.of("A", example.prior), Component.of("B", example.prior)), budget)
                .start();
        for (int stage = 0; stage < 3; stage++) {
            Batch batch = design.next(state);
            state = state.observeAll("A", sources.get(0).apply(batch.tests().get(0)))
                    .observeAll("B", sources.get(1).apply(batch.tests().get(1)));
        }
        Belief first = state.posterior(0);
        Belief second = state.posterior(1);
        double least = Math.pow(pull(first, second) + pull(second, first), 2) / budget;
        double left = state.risk(Batch.of(0, 0));
        holds(
                Math.abs(left / least - 1) <= VARIANCE_TOLERANCE,
                state.tests(0) + " and " + state.tests(1) + " tests leave the variance " + left + ", but the bound is "
                        + least);
    }

    private static double pull(Belief own, Belief other) {
        return Math.sqrt(own.observationVariance(own.mean())) * Math.abs(other.mean());
    }
}
