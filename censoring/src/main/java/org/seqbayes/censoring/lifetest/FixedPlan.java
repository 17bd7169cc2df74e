package org.seqbayes.censoring.lifetest;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.lifetest.engine.SafeRounding;
import org.seqbayes.censoring.lifetest.engine.SampleSizeSearch;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;

/**
 * The smallest truncated test that keeps both risks, beside its neighbours.
 *
 * <pre>{@code
 * Requirement requirement = new Requirement(1500, 500, 0.05, 0.05);
 * TotalTimeTest test = FixedPlan.shortestTotalTime(requirement).best().test();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param <T> the kind of test
 * @param best the test to run
 * @param neighbours the tests that reject up to two failures sooner or later, the best one included. Each keeps the
 *     consumer's risk, and may break the producer's.
 * @see org.seqbayes.censoring.demonstration.Demonstration
 */
public record FixedPlan<T extends LifeTest>(Option<T> best, List<Option<T>> neighbours) {
    /**
     * A test with its true risks. Its time, total or on the clock as the test counts it, keeps both risks from
     * {@code shortestTime} to {@code longestTime}; if those are the wrong way round, no time does.
     *
     * @param <T> the kind of test
     * @param test the test
     * @param risks its true risks
     * @param shortestTime the least time that keeps the consumer's risk
     * @param longestTime the most that keeps the producer's
     */
    public record Option<T extends LifeTest>(T test, Risks risks, double shortestTime, double longestTime) {
        /** Returns the shortest time rounded up to seven digits, so that it still keeps the consumer's risk. */
        public double roundedShortestTime() {
            return SafeRounding.up(shortestTime);
        }

        /** Returns the longest time rounded down to seven digits, so that it still keeps the producer's risk. */
        public double roundedLongestTime() {
            return SafeRounding.down(longestTime);
        }
    }

    /** Copies the list. */
    public FixedPlan {
        neighbours = List.copyOf(neighbours);
    }

    /** Returns the test with the least total time on test, for exponential lifetimes. */
    public static FixedPlan<TotalTimeTest> shortestTotalTime(Requirement requirement) {
        IntFunction<Option<TotalTimeTest>> option = rejectAt -> {
            TotalTimeTest test =
                    TotalTimeTest.demonstrating(requirement.badLife(), requirement.consumerRisk(), rejectAt);
            double longest = requirement.goodLife()
                    * TotalTimeTest.timeOfFailure(rejectAt).quantile(requirement.producerRisk());
            return new Option<>(test, requirement.risksOf(test), test.totalTime(), longest);
        };
        return around(shortestTotalTimeTest(requirement).rejectAt(), LifeTest.MAX_FAILURES, option);
    }

    static TotalTimeTest shortestTotalTimeTest(Requirement requirement) {
        IntFunction<TotalTimeTest> test =
                rejectAt -> TotalTimeTest.demonstrating(requirement.badLife(), requirement.consumerRisk(), rejectAt);
        return test.apply(SampleSizeSearch.firstFailures(rejectAt -> requirement.isMetBy(test.apply(rejectAt))));
    }

    /**
     * Returns the test with the fewest units that ends by a deadline.
     *
     * @param shape the known Weibull shape: 1 for exponential lifetimes, which replacement needs
     */
    public static FixedPlan<TimeLimitedTest> fewestUnits(
            Requirement requirement, double stopTime, boolean replace, double shape) {
        return fewestUnits(requirement, stopTime, replace, LifetimeModel.weibull(shape));
    }

    /** Returns the test with the fewest units that ends by a deadline. Replacement needs exponential lifetimes. */
    public static FixedPlan<TimeLimitedTest> fewestUnits(
            Requirement requirement, double stopTime, boolean replace, LifetimeModel model) {
        // A test of one unit, made to check the arguments, also gives a unit's chance of failing.
        TimeLimitedTest single =
                TimeLimitedTest.of(new Rig(1, replace), 1, stopTime).withModel(model);
        double good = replace ? stopTime / requirement.goodLife() : single.rejectProbability(requirement.goodLife());
        double bad = replace ? stopTime / requirement.badLife() : single.rejectProbability(requirement.badLife());
        Require.that(
                replace || good < 1 - 1e-9,
                "{stopTime} %s is so long that even good units all fail; shorten it",
                stopTime);
        SampleSizeSearch search =
                new SampleSizeSearch(good, bad, replace, requirement.producerRisk(), requirement.consumerRisk());
        return around(search.fewest().rejectAt(), LifeTest.MAX_FAILURES, rejectAt -> {
            Rig rig = new Rig(search.unitsFor(rejectAt, 1), replace);
            Option<TimeLimitedTest> range = quickest(requirement, rig, model, rejectAt);
            TimeLimitedTest test = TimeLimitedTest.of(rig, rejectAt, stopTime).withModel(model);
            return new Option<>(test, requirement.risksOf(test), range.shortestTime, range.longestTime);
        });
    }

    /**
     * Returns the test with the earliest stop time for a rig. Too few units are refused with the fewest that would do.
     *
     * @param shape the known Weibull shape: 1 for exponential lifetimes, which replacement needs
     */
    public static FixedPlan<TimeLimitedTest> shortestTime(Requirement requirement, Rig rig, double shape) {
        return shortestTime(requirement, rig, LifetimeModel.weibull(shape));
    }

    /** Returns the test with the earliest stop time for a rig. Replacement needs exponential lifetimes. */
    public static FixedPlan<TimeLimitedTest> shortestTime(Requirement requirement, Rig rig, LifetimeModel model) {
        int rejectAt = fewestFailures(requirement, rig, model);
        if (rejectAt == 0) {
            long fewest = SampleSizeSearch.firstFrom(
                    units -> fewestFailures(requirement, new Rig(units, false), model) > 0,
                    rig.units(),
                    Rig.MAX_UNITS,
                    "units");
            throw Require.refusal(
                    "{units} must be at least %s for these lives and risks without replacement, but is %s",
                    fewest, rig.units());
        }
        return around(rejectAt, mostFailures(rig), r -> quickest(requirement, rig, model, r));
    }

    private static long mostFailures(Rig rig) {
        return rig.replace() ? Long.MAX_VALUE : rig.units();
    }

    /**
     * Returns the fewest failures with which some stop time keeps both risks, or 0. Without replacement the range of times
     * is widest at about four fifths of the units, and shrinks beyond: the last failures' times say little.
     */
    private static int fewestFailures(Requirement requirement, Rig rig, LifetimeModel model) {
        int rejectAt = SampleSizeSearch.firstFailures(r -> {
            if (r >= mostFailures(rig)) {
                return true;
            }
            Option<TimeLimitedTest> here = quickest(requirement, rig, model, r);
            if (requirement.isMetBy(here.test)) {
                return true;
            }
            Option<TimeLimitedTest> next = quickest(requirement, rig, model, r + 1);
            return !rig.replace() && next.longestTime / next.shortestTime <= here.longestTime / here.shortestTime;
        });
        return requirement.isMetBy(quickest(requirement, rig, model, rejectAt).test) ? rejectAt : 0;
    }

    private static Option<TimeLimitedTest> quickest(
            Requirement requirement, Rig rig, LifetimeModel model, int rejectAt) {
        // The rejecting failure comes at a gamma total time, or at a beta quantile of the lifetime distribution.
        Distribution when = rig.replace()
                ? TotalTimeTest.timeOfFailure(rejectAt)
                : Distributions.beta(rejectAt, (double) (rig.units() - rejectAt + 1));
        double shortest = timeOf(when.upperQuantile(requirement.consumerRisk()), requirement.badLife(), rig, model);
        double longest = timeOf(when.quantile(requirement.producerRisk()), requirement.goodLife(), rig, model);
        TimeLimitedTest test = TimeLimitedTest.of(rig, rejectAt, shortest).withModel(model);
        for (double step = 1e-15;
                test.acceptProbability(requirement.badLife()) > requirement.consumerRisk();
                step *= 2) {
            test = TimeLimitedTest.of(rig, rejectAt, shortest * (1 + step)).withModel(model);
        }
        return new Option<>(test, requirement.risksOf(test), test.stopTime(), longest);
    }

    /** Returns when a total time, in mean lives, has built up with replacement, or a share has failed without. */
    private static double timeOf(double progress, double meanLife, Rig rig, LifetimeModel model) {
        return rig.replace()
                ? meanLife * (progress / (double) rig.units())
                : model.at(meanLife).quantile(progress);
    }

    private static <T extends LifeTest> FixedPlan<T> around(int rejectAt, long most, IntFunction<Option<T>> option) {
        int first = Math.max(1, rejectAt - 2);
        List<Option<T>> options = IntStream.rangeClosed(
                        first, (int) Math.min(most, Math.min(LifeTest.MAX_FAILURES, rejectAt + 2)))
                .mapToObj(option)
                .toList();
        return new FixedPlan<>(options.get(rejectAt - first), options);
    }

    @Override
    public String toString() {
        return "FixedPlan[" + best.test + ", " + best.risks + "]";
    }
}
