package org.seqbayes.validation;

import java.util.function.IntFunction;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;

/** Chooses and draws samples so large that a limit theorem must show. */
final class LargeSample {
    private static final int FEWEST = 10_000;

    /** The standard errors that must fit between the prior's quartiles, and between each of those and the end of the range. */
    private static final double STANDARD_ERRORS = 50;

    private static final double MOST_AS_A_TOTAL = 1e7;
    private static final double MOST_ONE_BY_ONE = 1e6;

    /** A belief that is written by hand may be updated for each draw. */
    private static final double MOST_BY_HAND = 1e5;

    private LargeSample() {}

    static boolean isFeasible(Example example) {
        double oneByOne = example.model.isDerived() ? MOST_ONE_BY_ONE : MOST_BY_HAND;
        return size(example) <= (comesAsTotal(example) ? MOST_AS_A_TOTAL : oneByOne);
    }

    /** Returns a size that serves for any truth between the prior's quartiles. */
    static int size(Example example) {
        Distribution prior = example.model.roughly();
        double width = width(prior);
        double size = FEWEST;
        for (double value : new double[] {prior.quantile(0.25), prior.quantile(0.75)}) {
            double room = Math.min(width, Math.min(value - prior.lowest(), prior.highest() - value));
            double variance = knowsInformation(example)
                    ? example.prior.observationVariance(value)
                    : Math.max(1, example.prior.weight()) * width * width;
            size = Math.max(size, variance * Math.pow(STANDARD_ERRORS / room, 2));
        }
        return (int) size;
    }

    /** Returns whether a belief's {@code observationVariance} is the inverse of the Fisher information about its quantity. */
    static boolean knowsInformation(Example example) {
        return example.model.isDerived() ? example.hasOneParameter() : example.totalSuffices() && example.isOfTheMean();
    }

    /** Returns the distance between the quartiles. */
    static double width(Distribution law) {
        return law.quantile(0.75) - law.quantile(0.25);
    }

    /** Returns a source of samples of any size, from one truth with this value. */
    static IntFunction<Sample> at(Example example, double value) {
        if (!comesAsTotal(example)) {
            return example.prior.drawPopulation(value, example.random)::next;
        }
        return size -> size == 0
                ? Sample.NONE
                : Sample.of(
                        new Statistic(size, example.prior.sampling(value, size).draw(example.random)));
    }

    /** A family may give the law of a few observations' total, and refuse that of many. */
    private static boolean comesAsTotal(Example example) {
        double median = example.model.roughly().quantile(0.5);
        return example.totalSuffices()
                && example.hasLawOfTheSum()
                && Example.unlessRefused(() -> example.prior.sampling(median, FEWEST))
                        .isPresent();
    }
}
