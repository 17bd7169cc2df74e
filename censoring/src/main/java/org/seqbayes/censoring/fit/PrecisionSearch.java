package org.seqbayes.censoring.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * Finds the smallest test that is precise enough. A test's size is its expected failures, and the logarithm of its factor falls
 * about as a power of that, so the search is by false position on logarithmic axes.
 */
final class PrecisionSearch {
    /** The most failures that a simulated test may expect. */
    static final int MAX_FAILURES = 5000;

    static final long MAX_UNITS = 1_000_000_000L;

    /** Sizes within this ratio are not told apart, since the simulation's error is greater. */
    private static final double CLOSE = 1.03;

    private final PrecisionSimulator simulator;
    private final double factor;
    private final double target;

    /** The excess is above 0 for a test that is too small. */
    private record Trial(double size, double excess, PrecisionSimulator.Outcome outcome) {}

    PrecisionSearch(PrecisionSimulator simulator, double factor, double target) {
        this.simulator = simulator;
        this.factor = factor;
        this.target = target;
    }

    PrecisionSimulator.Outcome units(double stopTime) {
        double share = simulator.failedBy(stopTime);
        double most = Math.min(MAX_FAILURES, share * (double) MAX_UNITS);
        Require.that(most >= 1, "hardly any unit fails by {withStopTime} %s; test for longer", stopTime);
        Map<Long, PrecisionSimulator.Outcome> known = new HashMap<>();
        Trial found = search(
                most,
                size -> known.computeIfAbsent(
                        Math.max(1, Math.round(size / share)), units -> simulator.run(units, stopTime)));
        Require.that(
                found.excess <= 0,
                "a {withFactor} of %s needs more than the limit of %s failures or %s units; allow a greater one",
                factor,
                MAX_FAILURES,
                MAX_UNITS);
        return found.outcome;
    }

    PrecisionSimulator.Outcome stopTime(long units) {
        double most = Math.min(MAX_FAILURES, (double) units - 0.01);
        Trial found = search(
                most, size -> simulator.run(units, Numbers.significant(simulator.life(size / (double) units), 3)));
        Require.that(
                found.excess <= 0 || units <= MAX_FAILURES,
                "a {withFactor} of %s needs more than the limit of %s failures; allow a greater one",
                factor,
                MAX_FAILURES);
        Require.that(
                found.excess <= 0,
                "even if all are run to failure, {withUnits} %s is too few for a {withFactor} of %s; leave out {withUnits} to find how many are needed",
                units,
                factor);
        return found.outcome;
    }

    /** Returns the smallest test that is enough, or else the largest. */
    private Trial search(double most, DoubleFunction<PrecisionSimulator.Outcome> test) {
        DoubleFunction<Trial> trial = size -> {
            PrecisionSimulator.Outcome outcome = test.apply(size);
            return new Trial(size, Math.log(Math.log(outcome.factor(target)) / Math.log(factor)), outcome);
        };
        Trial small = trial.apply(Math.min(most, 16));
        Trial large = small;
        while (large.excess > 0 && large.size < most) {
            small = large;
            large = trial.apply(Math.min(most, large.size * Math.min(30, Math.max(1.2, Math.exp(2 * large.excess)))));
        }
        while (small.excess <= 0 && small.size > 0.1) {
            large = small;
            small = trial.apply(small.size * Math.max(0.25, Math.min(0.8, Math.exp(2 * small.excess))));
        }
        while (large.excess <= 0 && large.size > CLOSE * small.size) {
            double share = Double.isFinite(small.excess) ? small.excess / (small.excess - large.excess) : 0.5;
            double width = Math.log(large.size / small.size);
            double margin = Math.min(width / 2, Math.max(width / 10, 0.9 * Math.log(CLOSE)));
            Trial next = trial.apply(small.size * Math.exp(Math.max(margin, Math.min(width - margin, share * width))));
            if (next.excess > 0) {
                small = next;
            } else {
                large = next;
            }
        }
        return large;
    }
}
