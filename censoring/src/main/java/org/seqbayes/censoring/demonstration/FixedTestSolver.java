package org.seqbayes.censoring.demonstration;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.censoring.lifetest.engine.Limits;
import org.seqbayes.censoring.lifetest.engine.SampleSizeSearch;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.support.Words;

/** Finds whichever of a fixed test's size and failures was left out, under either view of risk. Its size is its trials, units or time. */
final class FixedTestSolver {
    /** The most failures in a Bayesian plan. */
    private static final int MOST_FAILURES = 20_000;

    /** With whole trials or units, a few fewer failures than a search finds may also do. */
    private static final int LOOK_BACK = 40;

    /** With no more units than this, every number of failures is tried. */
    private static final int MOST_SCANNED = 300;

    private final Specification spec;
    private final DemonstrationOptions options;

    FixedTestSolver(Specification spec) {
        this.spec = spec;
        options = spec.options;
    }

    /** Returns whether the test's size was stated in full. */
    boolean isSized() {
        if (spec.model.passFail()) {
            return options.units != null;
        }
        return spec.onClock ? options.units != null && options.stopTime != null : options.totalTime != null;
    }

    /** Returns the test of the stated size that rejects at a failure. */
    AcceptanceTest sized(int rejectAt) {
        if (spec.model.passFail()) {
            return new PassFailTest(Objects.requireNonNull(options.units), rejectAt);
        }
        return spec.onClock
                ? timed(Objects.requireNonNull(options.units), rejectAt, Objects.requireNonNull(options.stopTime))
                : new TotalTimeTest(rejectAt, Require.positive("totalTime", Objects.requireNonNull(options.totalTime)));
    }

    /** Returns the test of the stated size that allows the most failures. */
    AcceptanceTest mostFailures() {
        Require.that(
                spec.bad.isPresent() && spec.consumerRisk.isPresent(),
                "{withRejectAt} is needed for a test of this size; or give a requirement and {withConfidence}, to find the failures that it allows");
        long most = options.units == null || options.replace || !(spec.onClock || spec.model.passFail())
                ? LifeTest.MAX_FAILURES
                : Math.min(options.units, LifeTest.MAX_FAILURES);
        int tooMany = SampleSizeSearch.firstFailures(rejectAt -> rejectAt > most || !keepsConsumer(sized(rejectAt)));
        if (tooMany == 1) {
            throw Require.refusal(
                    "the test is too short to show the requirement even with no failure, when the consumer's risk would be %s. The least that will do: %s",
                    Words.percent(spec.consumer(sized(1))), smallest(1).instruction());
        }
        return sized(tooMany - 1);
    }

    /** Returns the smallest test that rejects at a failure and keeps the consumer's risk. */
    AcceptanceTest smallest(int rejectAt) {
        double bad = spec.requiredBad();
        if (spec.model.passFail()) {
            return fewest(rejectAt, units -> new PassFailTest(units, rejectAt));
        }
        if (!spec.onClock) {
            return spec.isBayesian()
                    ? shortest(spec.model.inTotals(bad), time -> new TotalTimeTest(rejectAt, time))
                    : TotalTimeTest.demonstrating(spec.model.inTotals(bad), spec.requiredConsumerRisk(), rejectAt);
        }
        if (options.units != null) {
            return quickest(options.units, rejectAt);
        }
        double stopTime = deadline();
        return fewest(options.replace ? 1 : rejectAt, units -> timed(units, rejectAt, stopTime));
    }

    /** Returns the stop time that was stated, or else the time that the requirement speaks of. */
    double deadline() {
        if (options.stopTime != null) {
            return options.stopTime;
        }
        Double mission = options.bad.stream()
                .filter(level -> level.measure() == DemonstrationOptions.Measure.B_LIFE)
                .map(DemonstrationOptions.Level::value)
                .findAny()
                .orElse(options.mission);
        return Require.given("{withUnits} or {withStopTime}", mission, "for a test that ends at a time on the clock")
                / spec.model.acceleration();
    }

    /** Returns the test of so many units with the earliest stop time. */
    AcceptanceTest quickest(long units, int rejectAt) {
        double life = spec.requiredBad() / spec.model.acceleration();
        return shortest(life, time -> time == 0 ? new TotalTimeTest(rejectAt, 0) : timed(units, rejectAt, time));
    }

    /** Returns the test with the fewest failures, and then the smallest, that keeps both risks. */
    AcceptanceTest keepingBoth() {
        long units = spec.onClock && options.units != null && !options.replace ? options.units : Long.MAX_VALUE;
        int most = (int) Math.min(MOST_FAILURES, units);
        IntPredicate enough =
                rejectAt -> spec.producer(smallest(rejectAt)) <= spec.requiredProducerRisk() * Limits.ROUNDING;
        if (units <= MOST_SCANNED) {
            // As the units run out the producer's risk can rise again, so a search could step over every plan.
            return smallest(IntStream.rangeClosed(1, most)
                    .filter(enough)
                    .findFirst()
                    .orElseThrow(() -> Require.refusal(
                            "no test of %s keeps both %s; raise {withUnits}, or the risks",
                            Words.count((double) units, "unit"), spec.isBayesian() ? "posterior risks" : "risks")));
        }
        int found = (int) SampleSizeSearch.firstFrom(rejectAt -> enough.test((int) rejectAt), 1, most, "failures");
        return smallest(IntStream.range(Math.max(1, found - LOOK_BACK), found)
                .filter(enough)
                .findFirst()
                .orElse(found));
    }

    TimeLimitedTest timed(long units, int rejectAt, double stopTime) {
        return TimeLimitedTest.of(new Rig(units, options.replace), rejectAt, stopTime)
                .withModel(spec.model.lifetimes());
    }

    private boolean keepsConsumer(AcceptanceTest test) {
        return spec.consumer(test) <= spec.requiredConsumerRisk() * Limits.ROUNDING;
    }

    private AcceptanceTest fewest(long from, LongFunction<AcceptanceTest> test) {
        return test.apply(SampleSizeSearch.firstFrom(
                units -> keepsConsumer(test.apply(units)),
                from,
                Rig.MAX_UNITS,
                spec.model.passFail() ? "trials" : "units"));
    }

    /** The consumer's risk falls with the time, which is bracketed from a guess and then found by Brent's method. */
    private AcceptanceTest shortest(double guess, DoubleFunction<AcceptanceTest> test) {
        DoubleUnaryOperator excess = time -> spec.consumer(test.apply(time)) - spec.requiredConsumerRisk();
        if (spec.isBayesian() && excess.applyAsDouble(0) <= 0) {
            return test.apply(0);
        }
        double low = guess;
        double high = guess;
        while (excess.applyAsDouble(high) > 0) {
            low = high;
            high = Require.finite("the test's time", 4 * high);
        }
        while (excess.applyAsDouble(low) <= 0) {
            high = low;
            low /= 4;
        }
        double time = Roots.solve(excess, low, high);
        for (double step = 1e-15; excess.applyAsDouble(time) > 0; step *= 4) {
            time *= 1 + step;
        }
        return test.apply(time);
    }
}
